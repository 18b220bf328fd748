import { pipeline } from 'node:stream/promises';
import { type Sql, storable } from './client.ts';

export type CopyValue = string | number | boolean | null | Uint8Array;

const BATCH_CHARACTERS = 1 << 18;
const ESCAPES: Record<string, string> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };

/** Writes rows with COPY. `rows` must not query through the same `sql`, which is busy until the end. */
export async function copyRows(
  sql: Sql,
  table: string,
  columns: string[],
  rows: Iterable<readonly CopyValue[]>,
): Promise<void> {
  const target = await sql`copy ${sql(table)} (${sql(columns)}) from stdin`.writable();
  await pipeline(batches(rows), target);
}

function* batches(rows: Iterable<readonly CopyValue[]>): Generator<Buffer> {
  let text = '';
  for (const row of rows) {
    text += `${row.map(field).join('\t')}\n`;
    if (text.length >= BATCH_CHARACTERS) {
      yield Buffer.from(storable(text));
      text = '';
    }
  }
  if (text) yield Buffer.from(storable(text));
}

function field(value: CopyValue): string {
  if (typeof value === 'string') return value.replace(/[\\\t\n\r]/g, (character) => ESCAPES[character]);
  if (value === null) return '\\N';
  if (value instanceof Uint8Array) {
    return `\\\\x${Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString('hex')}`;
  }
  return String(value);
}
