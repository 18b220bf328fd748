import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { ActionButton, Choice, Dialog, Field } from '../../components/controls.tsx';
import { quoted } from '../../direction.ts';
import { allSaved } from '../../saving/outbox.ts';
import type { CorpusState } from '../corpus/corpus-state.ts';
import { TermbaseExportForm } from '../termbase/exchange/export.tsx';

type Options = [string, string][];

const FORMATS: Options = [
  ['xlsx', 'Excel workbook (XLSX)'],
  ['csv', 'CSV'],
  ['tsv', 'Tab-separated text'],
  ['tbx', 'TBX-Basic (2019)'],
  ['tbx2008', 'TBX-Basic (2008)'],
  ['skos', 'SKOS (Turtle)'],
  ['json', 'JSON'],
  ['jsonl', 'JSON Lines'],
];

const TERMBASE = 'termbase';

/** The ways to export a view's own list, with its scores and what is not decided yet. */
export interface ListExports {
  selections: Options;
  moreFormats: Options;
  addressOf(selection: string, format: string): string;
}

interface ExportProps extends ListExports {
  state: CorpusState;
  /** Whether the termbase is worth offering first. */
  hasEntries: boolean;
  pair?: string[];
}

function ExportForm({
  state,
  hasEntries,
  pair,
  selections,
  moreFormats,
  addressOf,
}: ExportProps): JSX.Element {
  const { name } = state.termbase;
  const [selection, setSelection] = useState(hasEntries ? TERMBASE : selections[0][0]);
  const [format, setFormat] = useState(FORMATS[0][0]);
  return (
    <>
      <Field label="Terms">
        <Choice
          options={[[TERMBASE, `The termbase ${quoted(name)}`], ...selections]}
          value={selection}
          onChoose={setSelection}
        />
      </Field>
      {selection === TERMBASE ? (
        <TermbaseExportForm termbase={name} pair={pair} />
      ) : (
        <>
          <Field label="Format">
            <Choice options={[...FORMATS, ...moreFormats]} value={format} onChoose={setFormat} />
          </Field>
          <p class="muted">What you rejected is never exported.</p>
          <a class="button primary" href={addressOf(selection, format)} download>
            Download
          </a>
        </>
      )}
    </>
  );
}

export function ExportButton(props: ExportProps): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <ActionButton class="primary" action={() => allSaved().then(() => setOpen(true))}>
        Export
      </ActionButton>
      {isOpen && (
        <Dialog title="Export" onClose={() => setOpen(false)}>
          <ExportForm {...props} />
        </Dialog>
      )}
    </>
  );
}
