import type { JSX } from 'preact';
import { upload, withQuery } from '../../api/client.ts';
import { Check, Choice, Disclosure, Field, FileButton } from '../../components/controls.tsx';
import { counted } from '../../format.ts';
import { useSignal } from '../../hooks/signal.ts';
import { announce } from '../../hooks/toasts.ts';
import { Shelf } from '../../saving/shelf.ts';

const LIMITS = {
  minFrequency: 'Least frequency',
  maxFrequency: 'Greatest frequency',
  minWords: 'Fewest words',
  maxWords: 'Most words',
};
const COLUMNS = { sourceColumn: "A table's source column", targetColumn: 'Its target column' };
const APPROVALS = [
  ['human', 'Those a person wrote'],
  ['approved', 'Only approved ones'],
  ['drafts', "Also fuzzy matches and a machine's"],
] as const;

/** The form's fields as they were typed. */
type Typed = Record<string, string>;
type Options = Record<string, unknown>;

/** By corpus, so that a stop list outlives a reload before it is used. */
const typedOptions = new Shelf<Typed>('options');

export interface RunOptions {
  typed: Typed;
  set(change: Typed): void;
  /** For a job that finds terms, and for one that reads parallel text. */
  ofTerms: Options;
  ofPairs: Options;
}

/** What the person has set in this browser, over the options of the last run. */
export function useRunOptions(corpus: string, last: Options): RunOptions {
  useSignal(typedOptions);
  const earlier = [...Object.keys(LIMITS), 'names', 'stopList'].map((name) => [
    name,
    [last[name] ?? ''].flat().join('\n'),
  ]);
  const typed: Typed = { ...Object.fromEntries(earlier), ...typedOptions.get(corpus) };
  const stopList = typed.stopList.split('\n').filter((line) => line.trim() !== '');
  return {
    typed,
    set: (change) => typedOptions.set(corpus, { ...typedOptions.get(corpus), ...change }),
    ofTerms: {
      ...Object.fromEntries(Object.keys(LIMITS).map((name) => [name, Number(typed[name]) || undefined])),
      names: typed.names === 'false' ? false : undefined,
      stopList: stopList.length > 0 ? stopList : undefined,
    },
    ofPairs: Object.fromEntries(
      [...Object.keys(COLUMNS), 'approval'].map((name) => [name, typed[name]?.trim() || undefined]),
    ),
  };
}

interface FieldsProps {
  options: RunOptions;
  language: string | undefined;
  isBilingual: boolean;
}

export function OptionFields({
  options: { typed, set, ofTerms, ofPairs },
  language,
  isBilingual,
}: FieldsProps): JSX.Element {
  const input = (name: string, label: string, attributes: object): JSX.Element => (
    <Field key={name} label={label}>
      <input
        {...attributes}
        value={typed[name] ?? ''}
        onInput={(event) => set({ [name]: event.currentTarget.value })}
      />
    </Field>
  );
  const load = async (file: File): Promise<void> => {
    const { terms, warnings } = await upload<{ terms: string[]; warnings: string[] }>(
      withQuery('/v1/listed-terms', { language }),
      [file],
    );
    set({ stopList: [typed.stopList.trim(), ...terms].filter(Boolean).join('\n') });
    announce([`Added ${counted(terms.length, 'term')} to the stop list.`, ...warnings].join(' '));
  };
  const count = Object.values({ ...ofTerms, ...(isBilingual && ofPairs) }).filter(
    (value) => value !== undefined,
  ).length;
  return (
    <Disclosure title={count > 0 ? `Options (${count} set)` : 'Options'}>
      <div class="stack options">
        <div class="form-row">
          {Object.entries(LIMITS).map(([name, label]) =>
            input(name, label, { type: 'number', min: 1, placeholder: 'Any' }),
          )}
          <Check
            label="Leave names out"
            isChecked={typed.names === 'false'}
            onToggle={(isOn) => set({ names: isOn ? 'false' : '' })}
          />
        </div>
        {isBilingual && (
          <div class="form-row">
            {Object.entries(COLUMNS).map(([name, label]) =>
              input(name, label, { placeholder: 'Heading, number or letter' }),
            )}
            <Field label="Translations that count">
              <Choice options={APPROVALS} value={typed.approval} onChoose={(approval) => set({ approval })} />
            </Field>
          </div>
        )}
        <div class="form-row">
          <Field label="Stop list: terms to leave out, one a line">
            <textarea
              class="long"
              rows={4}
              dir="auto"
              value={typed.stopList}
              onInput={(event) => set({ stopList: event.currentTarget.value })}
            />
          </Field>
          <FileButton onFile={load}>Add from a file</FileButton>
        </div>
      </div>
    </Disclosure>
  );
}
