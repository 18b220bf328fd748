import type { JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { directionOf } from '../direction.ts';
import { currentAddress } from '../hooks/location.ts';
import { useSignal } from '../hooks/signal.ts';
import { type Basis, drafts } from '../saving/drafts.ts';
import { outbox } from '../saving/outbox.ts';
import type { Save } from '../saving/save.ts';

/** What a person typed into a field. `save` is the field's part of the save that must follow. */
export interface Edit extends Basis {
  text: string;
  save: Pick<Save, 'label' | 'typed' | 'seen'>;
}

/** Enter ends a `line` or a `note`, which takes Shift+Enter for a new line. In a `paragraph` it is a new line. */
type Shape = 'line' | 'note' | 'paragraph';

export interface EditorProps {
  /** The field's key, which names what it belongs to, so that a text never shows in another row's field. */
  field: string;
  label: string;
  /** Whose field it is, for messages: “heat pump”. */
  of: string;
  value: string;
  version?: number;
  language?: string | null;
  shape?: Shape;
  id?: string;
  placeholder?: string;
  maxLength?: number;
  /** Shows no label. */
  isBare?: boolean;
  /** Takes the focus at once, with all its text selected. */
  isEager?: boolean;
  /** Coming to it by a key selects its text, so that typing replaces that. */
  selectsAll?: boolean;
  /** Empties after each text, to take the next. */
  isForAdding?: boolean;
  onSave(edit: Edit): void;
  /** The person is done, by this key, or by going elsewhere. */
  onDone?(key?: KeyboardEvent): void;
}

const MAX_LENGTHS: Record<Shape, number> = { line: 500, note: 5000, paragraph: 20_000 };

function ends({ key, shiftKey, ctrlKey, metaKey, isComposing }: KeyboardEvent, shape: Shape): boolean {
  if (isComposing) return false;
  if (key !== 'Enter') return key === 'Escape';
  return ctrlKey || metaKey || shape === 'line' || (shape === 'note' && !shiftKey);
}

/** In a conflict the field shows the other person's text, so that nobody types over that unseen. */
function unsavedText(field: string): string | undefined {
  const saves = outbox.entries().map(([, save]) => save);
  return saves.findLast(({ typed, refusal }) => typed?.field === field && !refusal?.clash)?.typed?.text;
}

function KeyedEditor(props: EditorProps): JSX.Element {
  const { field, label, value, version, language, shape = 'line', isBare, isEager, onSave, onDone } = props;
  useSignal(drafts);
  useSignal(outbox);
  const ownId = useId();
  const box = useRef<HTMLTextAreaElement & HTMLInputElement>(null);
  const unsaved = props.isForAdding ? undefined : unsavedText(field);
  const draft = drafts.get(field);
  const text = draft?.text ?? unsaved ?? value;
  const description = `the ${label.charAt(0).toLowerCase()}${label.slice(1)} of ${props.of}`;
  useLayoutEffect(() => {
    if (!isEager) return;
    box.current?.focus({ preventScroll: true });
    if (!draft) box.current?.select();
  }, []);
  useLayoutEffect(() => {
    if (shape === 'line' || !box.current) return;
    box.current.style.height = '';
    if (text) box.current.style.height = `${box.current.scrollHeight + 2}px`;
  }, [text]);

  const type = (typed: string): void => {
    const basis = drafts.get(field) ?? { seen: unsaved ?? value, version };
    drafts.set(field, { ...basis, text: typed, label: description, address: currentAddress() });
  };
  const save = (): void => {
    const last = drafts.get(field);
    if (!last) return;
    const typed = { field, text: last.text.trim() };
    if (typed.text !== last.seen)
      onSave({ ...last, ...typed, save: { label: description, typed, seen: [last.seen || null] } });
    drafts.delete(field);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!ends(event, shape) && !(isEager && event.key === 'Tab')) return;
    event.preventDefault();
    // Escape takes back a line, but never a longer text.
    if (event.key === 'Escape' && shape === 'line') drafts.delete(field);
    else save();
    onDone?.(event);
  };
  const onBlur = (): void => {
    // A look into another window is not the end of the text.
    if (document.activeElement === box.current) return;
    save();
    if (isEager) onDone?.();
  };

  const Box = (shape === 'line' ? 'input' : 'textarea') as 'input';
  const id = props.id ?? ownId;
  return (
    <div class={`editor ${isBare ? 'bare' : ''}`}>
      {!isBare && <label for={id}>{label}</label>}
      <Box
        ref={box}
        id={id}
        aria-label={isBare ? label : undefined}
        lang={language ?? undefined}
        dir={directionOf(text || (props.placeholder ?? ''), language)}
        autocomplete="off"
        maxLength={props.maxLength ?? MAX_LENGTHS[shape]}
        placeholder={props.placeholder}
        value={text}
        onInput={(event) => type(event.currentTarget.value)}
        onFocus={() => props.selectsAll && !draft && box.current?.select()}
        onKeyDown={onKeyDown}
        onBlur={onBlur}
      />
      {shape === 'paragraph' && <small class="editor-hint">Ctrl+Enter saves</small>}
      {draft && !isEager && (
        <small class="editor-draft">
          Not saved yet{' '}
          <button type="button" class="link" onClick={save}>
            Save
          </button>{' '}
          <button type="button" class="link" onClick={() => drafts.delete(field)}>
            Discard
          </button>
        </small>
      )}
    </div>
  );
}

/** A text field that saves when it is left. Every keystroke is kept as a draft until then. */
export function Editor(props: EditorProps): JSX.Element {
  return <KeyedEditor key={props.field} {...props} />;
}
