import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { capitalised, counted } from '../format.ts';
import { useSignal } from '../hooks/signal.ts';
import { drafts } from '../saving/drafts.ts';
import { flush, lastFailure, outbox, resolve, waiting } from '../saving/outbox.ts';
import { keepingBoth, overruling, type Save, yielding } from '../saving/save.ts';
import { Dialog, Link } from './controls.tsx';
import { placeName } from './differences.tsx';
import { Text } from './text.tsx';

const CONFLICTS_SHOWN = 5;

function Version({ title, text }: { title: string; text: string | null }): JSX.Element {
  return (
    <div class="version">
      <h3>{title}</h3>
      {text ? <Text class="lines">{text}</Text> : <span class="muted">nothing</span>}
    </div>
  );
}

function Refused({ id, save }: { id: string; save: Save }): JSX.Element {
  const { message, clash } = save.refusal ?? {};
  const canOverrule = clash && save.body;
  const both = canOverrule && keepingBoth(save, clash);
  const button = (label: string, instead?: Save): JSX.Element => (
    <button type="button" onClick={() => resolve(id, instead)}>
      {label}
    </button>
  );
  return (
    <section class="unsaved" aria-label={capitalised(save.label)}>
      <p>
        <strong>{capitalised(save.label)}</strong> was not saved.{' '}
        {clash ? 'It has been changed elsewhere since you saw it.' : `${message}.`}
      </p>
      {clash?.conflicts.slice(0, CONFLICTS_SHOWN).map((conflict, index) => (
        <div key={index} class="pair">
          <Version title={`Theirs: ${placeName(conflict)}`} text={conflict.current} />
          <Version title="Yours" text={save.typed?.text ?? conflict.proposed} />
        </div>
      ))}
      {clash && clash.conflicts.length > CONFLICTS_SHOWN && (
        <p class="muted">and {clash.conflicts.length - CONFLICTS_SHOWN} more</p>
      )}
      {!clash && save.typed && <Version title="You typed" text={save.typed.text} />}
      <div class="actions">
        {both && button('Keep both', both)}
        {canOverrule ? button('Keep mine', overruling(save, clash)) : button('Try again', save)}
        {clash ? button('Keep theirs', yielding(save, clash)) : button('Discard')}
      </div>
    </section>
  );
}

function Unsaved({ onClose }: { onClose(): void }): JSX.Element {
  return (
    <Dialog title="Not saved yet" isWide onClose={onClose}>
      <p class="muted">All of this is kept in this browser, even if you close the page.</p>
      {outbox.entries().map(([id, save]) =>
        save.refusal ? (
          <Refused key={id} id={id} save={save} />
        ) : (
          <div key={id} class="unsaved">
            <p>{capitalised(save.label)} waits for the server.</p>
            {save.typed && <Version title="You typed" text={save.typed.text} />}
          </div>
        ),
      )}
      {drafts.entries().map(([field, { label, text, address }]) => (
        <div key={field} class="unsaved">
          <Version title={`A draft of ${label}`} text={text} />
          <div class="actions">
            <Link class="button" to={address} onFollow={onClose}>
              Go there
            </Link>
            <button type="button" onClick={() => drafts.delete(field)}>
              Discard
            </button>
          </div>
        </div>
      ))}
    </Dialog>
  );
}

/** Says what the server does not have yet. A conflict takes no focus, since the person may be typing by then. */
export function SaveStatus(): JSX.Element {
  useSignal(outbox);
  useSignal(drafts);
  const [isOpen, setOpen] = useState(false);
  const held = waiting().length;
  const refused = outbox.entries().flatMap(([, save]) => (save.refusal ? [save] : []));
  const left = drafts.entries().length;
  if (isOpen && held + refused.length + left === 0) setOpen(false);
  const failure = held > 0 && lastFailure();
  const opener = (label: string, kind?: string): JSX.Element => (
    <button type="button" class={kind} onClick={() => setOpen(true)}>
      {label}
    </button>
  );
  return (
    <>
      <span class="save-status muted" data-unsaved={held}>
        {left > 0 ? opener(counted(left, 'draft'), 'quiet') : held > 0 && 'Saving…'}
      </span>
      <div class="save-alerts" role="alert">
        {failure && (
          <p class="callout">
            {counted(held, 'change is', 'changes are')} not saved yet, and will be sent again. {failure}.
            <button type="button" onClick={flush}>
              Try now
            </button>
            {opener('Show')}
          </p>
        )}
        {refused.length > 0 && (
          <p class="callout callout-error">
            {capitalised(refused[0].label)}{' '}
            {refused[0].refusal?.clash ? 'was changed elsewhere, so yours is not saved' : 'was not saved'}
            {refused.length > 1 && `, nor ${counted(refused.length - 1, 'other change')}`}.{opener('Resolve')}
          </p>
        )}
      </div>
      {isOpen && <Unsaved onClose={() => setOpen(false)} />}
    </>
  );
}
