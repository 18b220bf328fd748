import { guardCell } from '../tables/formula-guard.ts';
import { alignedTable } from './aligned-table.ts';
import { cellText, type Row, type Rows, valuesOf } from './cells.ts';
import type { Chunks, RowFormat } from './formats.ts';
import { gather } from './gather.ts';

/** Exact values with no quoting, for `cut` and `awk`: only tabs and line breaks become spaces. */
async function* tsv(columns: string[], rows: Rows): AsyncGenerator<string> {
  const line = (values: unknown[]): string =>
    `${values.map((value) => cellText(value).replace(/\p{Cc}+/gu, ' ')).join('\t')}\n`;
  yield line(columns);
  for await (const row of rows) yield line(valuesOf(row, columns));
}

export function quotedCell(text: string): string {
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

const csvCell = (value: unknown): string => quotedCell(guardCell(cellText(value)));

/** RFC 4180, after the byte order mark without which Excel does not read UTF-8. */
async function* csv(columns: string[], rows: Rows): AsyncGenerator<string> {
  const line = (values: unknown[]): string => `${values.map(csvCell).join(',')}\r\n`;
  yield `\ufeff${line(columns)}`;
  for await (const row of rows) yield line(valuesOf(row, columns));
}

function jsonObject(row: Row, columns: string[]): string {
  return JSON.stringify(
    Object.fromEntries(valuesOf(row, columns).map((value, i) => [columns[i], value ?? null])),
  );
}

async function* json(columns: string[], rows: Rows): AsyncGenerator<string> {
  let isEmpty = true;
  for await (const row of rows) {
    yield `${isEmpty ? '[' : ','}\n  ${jsonObject(row, columns)}`;
    isEmpty = false;
  }
  yield isEmpty ? '[]\n' : '\n]\n';
}

async function* jsonl(columns: string[], rows: Rows): AsyncGenerator<string> {
  for await (const row of rows) yield `${jsonObject(row, columns)}\n`;
}

const TEXT_WRITERS = { table: alignedTable, tsv, csv, json, jsonl };

/** Streams the named columns of some rows. Lists are joined with "; " except in JSON. */
export async function* exportRows(format: RowFormat, columns: string[], rows: Rows): Chunks {
  if (format === 'xlsx') yield* (await import('./xlsx.ts')).xlsx(columns, rows);
  else yield* gather(TEXT_WRITERS[format](columns, rows));
}
