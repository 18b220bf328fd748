import { typedText } from '../../core/termbases/text.ts';
import type { InputFile } from '../io/input-file.ts';
import type { DecodeOptions } from '../io/text/decode.ts';
import { jsonRecords } from '../io/text/json.ts';
import type { Sheet, TableRow } from '../tables/sheet.ts';

function cellOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(cellOf).filter(Boolean).join('; ');
  return value === null || typeof value === 'object' ? '' : typedText(String(value));
}

/** The records of JSON or JSON Lines as a table headed by their keys. A record that is a string is a term. */
export async function jsonSheet(file: InputFile, options: DecodeOptions): Promise<Sheet> {
  const places = new Map<string, number>();
  const rows: TableRow[] = [];
  for await (const record of jsonRecords(file, options)) {
    const cells: string[] = [];
    for (const [key, value] of Object.entries(
      typeof record === 'string' ? { term: record } : (record ?? {}),
    )) {
      if (!places.has(key)) places.set(key, places.size);
      cells[places.get(key) ?? 0] = cellOf(value);
    }
    if (cells.some(Boolean))
      rows.push({ line: rows.length + 2, cells: Array.from(cells, (cell = '') => cell) });
  }
  return {
    name: '',
    async *rows() {
      yield { line: 1, cells: [...places.keys()].map(typedText) };
      yield* rows;
    },
  };
}
