import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { navigate } from '../hooks/location.ts';
import { reportError } from '../hooks/toasts.ts';

export function Link({
  to,
  isCurrent,
  onFollow,
  children,
  ...rest
}: {
  to: string;
  isCurrent?: boolean;
  onFollow?(): void;
  class?: string;
  children: ComponentChildren;
}): JSX.Element {
  const follow = (event: MouseEvent): void => {
    if (event.metaKey || event.ctrlKey || event.shiftKey) return;
    event.preventDefault();
    onFollow?.();
    navigate(to);
  };
  return (
    <a href={to} aria-current={isCurrent ? 'page' : undefined} onClick={follow} {...rest}>
      {children}
    </a>
  );
}

/** Runs an action once at a time, and reports its failure. */
function useAction(): [boolean, (action: () => Promise<unknown>) => Promise<void>] {
  const [isBusy, setBusy] = useState(false);
  const run = async (action: () => Promise<unknown>): Promise<void> => {
    if (isBusy) return;
    setBusy(true);
    await action().catch(reportError);
    setBusy(false);
  };
  return [isBusy, run];
}

interface ActionProps {
  action(): Promise<unknown>;
  /** A question to put first, for what cannot be undone. */
  confirm?: string;
  class?: string;
  disabled?: boolean;
  'aria-label'?: string;
  children: ComponentChildren;
}

export function ActionButton({ action, confirm: question, children, ...rest }: ActionProps): JSX.Element {
  const [isBusy, run] = useAction();
  const click = (): unknown => (question === undefined || confirm(question)) && run(action);
  return (
    <button type="button" aria-busy={isBusy} onClick={click} {...rest}>
      {children}
    </button>
  );
}

/** `submit` gets the text of each named field, and the form's data for files. */
export function Form({
  submit,
  children,
  ...rest
}: {
  submit(fields: Record<string, string>, form: HTMLFormElement): Promise<unknown> | unknown;
  class?: string;
  children: ComponentChildren;
}): JSX.Element {
  const [isBusy, run] = useAction();
  const send = (event: SubmitEvent): void => {
    event.preventDefault();
    const form = event.currentTarget as HTMLFormElement;
    const fields = [...new FormData(form)].map(([name, value]) => [name, String(value).trim()]);
    run(async () => submit(Object.fromEntries(fields), form));
  };
  return (
    <form aria-busy={isBusy} onSubmit={send} {...rest}>
      {children}
    </form>
  );
}

export function Field({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: the control is among the children
    <label class="field">
      <span>{label}</span>
      {children}
    </label>
  );
}

interface CheckProps {
  label: ComponentChildren;
  isChecked: boolean | undefined;
  onToggle(isChecked: boolean): void;
}

export function Check({ label, isChecked = false, onToggle }: CheckProps): JSX.Element {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={isChecked}
        onChange={(event) => onToggle(event.currentTarget.checked)}
      />
      <span>{label}</span>
    </label>
  );
}

export function FileButton({
  onFile,
  children,
}: {
  onFile(file: File): Promise<unknown>;
  children: string;
}): JSX.Element {
  const choose = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    if (input.files?.[0]) onFile(input.files[0]).catch(reportError);
    input.value = '';
  };
  return (
    <label class="button file-button">
      <input type="file" class="hidden" onChange={choose} />
      {children}
    </label>
  );
}

/** Its content is made only once it is opened. */
export function Disclosure({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{title}</summary>
      {isOpen && children}
    </details>
  );
}

interface ChoiceProps {
  /** Values, and what to call them. */
  options: readonly (readonly [string, string])[];
  value?: string;
  name?: string;
  'aria-label'?: string;
  onChoose?(value: string): void;
}

export function Choice({ options, value, onChoose, ...rest }: ChoiceProps): JSX.Element {
  const [own, setOwn] = useState(value);
  const [, redraw] = useState({});
  const choose = ({ currentTarget }: { currentTarget: HTMLSelectElement }): void => {
    (onChoose ?? setOwn)(currentTarget.value);
    // A choice that the caller does not take up must not stay in view.
    redraw({});
  };
  return (
    <select value={(onChoose ? value : own) ?? options[0]?.[0]} onChange={choose} {...rest}>
      {options.map(([key, label]) => (
        <option key={key} value={key}>
          {label}
        </option>
      ))}
    </select>
  );
}

export function Dialog({
  title,
  isWide,
  onClose,
  children,
}: {
  title: string;
  isWide?: boolean;
  onClose(): void;
  children: ComponentChildren;
}): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    dialog.current?.showModal();
    // A dialog that is taken away, and not closed, would leave the focus nowhere.
    return () => queueMicrotask(() => document.activeElement === document.body && opener?.focus());
  }, []);
  return (
    <dialog ref={dialog} class={isWide ? 'wide-dialog' : undefined} aria-labelledby={id} onClose={onClose}>
      <h2 id={id}>{title}</h2>
      {children}
      <button
        type="button"
        class="quiet dialog-close"
        aria-label="Close"
        onClick={() => dialog.current?.close()}
      >
        ✕
      </button>
    </dialog>
  );
}
