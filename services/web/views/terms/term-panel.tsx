import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { get, route } from '../../api/client.ts';
import type { Review, Term } from '../../api/types.ts';
import { Field } from '../../components/controls.tsx';
import { Badge, VerdictButtons } from '../../components/figures.tsx';
import { Loaded } from '../../components/states.tsx';
import { counted, number } from '../../format.ts';
import { useResource } from '../../hooks/resource.ts';
import { Contexts } from './contexts.tsx';
import { Evidence, Variants } from './evidence.tsx';
import type { Row } from './rows.ts';

/** A held arrow key should not ask the server for every row that it passes. */
const SETTLE_MILLISECONDS = 60;

type TextField = 'preferred' | 'definition' | 'note';

interface EditorProps {
  name: TextField;
  label: string;
  value: string;
  placeholder?: string;
  onSave(change: Partial<Review>): void;
  onDone(): void;
}

/** Saves on Enter or on leaving it, and Escape takes the edit back. */
function Editor({ name, label, value, placeholder, onSave, onDone }: EditorProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (input.current) input.current.value = value;
  }, [value]);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    if (event.key === 'Escape' && input.current) input.current.value = value;
    onDone();
  };
  const save = (): void => {
    const text = input.current?.value.trim() ?? value;
    if (text !== value) onSave({ [name]: text || null });
  };
  return (
    <Field label={label}>
      <input
        ref={input}
        id={`edit-${name}`}
        maxLength={name === 'preferred' ? 500 : 20_000}
        placeholder={placeholder}
        onKeyDown={onKeyDown}
        onBlur={save}
      />
    </Field>
  );
}

interface PanelProps {
  corpus: string;
  rankingId: number;
  row: Row;
  review: Review;
  /** How many rows the buttons and fields apply to. */
  selected: number;
  onChange(change: Partial<Review>): void;
  onDone(): void;
  onChoose(rank: number): void;
  onAdd(term: string): void;
}

export function TermPanel({
  corpus,
  rankingId,
  row,
  review,
  selected,
  onChange,
  onDone,
  onChoose,
  onAdd,
}: PanelProps): JSX.Element {
  const path = row.rank === null ? undefined : route`/v1/corpora/${corpus}/terms/${row.rank}`;
  const term = useResource<Term>(path && `${rankingId} ${path}`, () => get(path as string), {
    delay: SETTLE_MILLISECONDS,
  });
  const isBulk = selected > 1;
  const editor = (name: TextField, label: string, placeholder?: string): JSX.Element => (
    <Editor
      key={`${name} ${row.forms[0]} ${selected}`}
      name={name}
      label={label}
      placeholder={placeholder}
      value={isBulk ? '' : (review[name] ?? '')}
      onSave={onChange}
      onDone={onDone}
    />
  );
  const facts =
    row.rank === null
      ? 'Added by hand'
      : `Rank ${number(row.rank)} · ${counted(row.frequency, 'occurrence')} in ${counted(row.documents, 'document')}`;
  return (
    <aside class="panel" aria-label="The current term">
      <header class="row">
        <div class="grow">
          <h2 dir="auto">
            {isBulk ? `${number(selected)} terms selected` : (review.preferred ?? row.term)}{' '}
            {!isBulk && row.isName && <Badge>name</Badge>}
          </h2>
          <p class="muted">{isBulk ? 'Changes apply to all of them.' : facts}</p>
        </div>
        <VerdictButtons
          of={isBulk ? 'the selection' : row.term}
          verdict={isBulk ? null : review.verdict}
          onDecide={(verdict) => onChange({ verdict })}
        />
      </header>
      {!isBulk && term.value && <Variants term={term.value} />}
      <div class="editors">
        {!isBulk && editor('preferred', 'Preferred form', row.term)}
        {editor('definition', 'Definition')}
        {editor('note', 'Note')}
      </div>
      {!isBulk && path && (
        <>
          <Contexts key={rankingId} path={path} delay={SETTLE_MILLISECONDS} onAdd={onAdd} />
          <Loaded resource={term}>{(value) => <Evidence term={value} onChoose={onChoose} />}</Loaded>
        </>
      )}
    </aside>
  );
}
