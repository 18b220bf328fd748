import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Choice, Dialog, Field } from './controls.tsx';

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

interface ExportProps {
  selections: Options;
  moreFormats: Options;
  addressOf(selection: string, format: string): string;
  onClose(): void;
}

export function ExportDialog({ selections, moreFormats, addressOf, onClose }: ExportProps): JSX.Element {
  const [selection, setSelection] = useState(selections[0][0]);
  const [format, setFormat] = useState(FORMATS[0][0]);
  return (
    <Dialog title="Export" onClose={onClose}>
      <Field label="Terms">
        <Choice options={selections} value={selection} onChoose={setSelection} />
      </Field>
      <Field label="Format">
        <Choice options={[...FORMATS, ...moreFormats]} value={format} onChoose={setFormat} />
      </Field>
      <p class="muted">What you rejected is never exported.</p>
      <a class="button primary" href={addressOf(selection, format)} download>
        Download
      </a>
    </Dialog>
  );
}
