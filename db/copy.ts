import { endianness } from 'node:os';
import { pipeline } from 'node:stream/promises';
import { storable } from '../storage/codecs/storable.ts';
import type { Sql } from './client.ts';

export type CopyValue = string | number | boolean | null;

/** For an `integer`, a `text` or `json`, and a `bytea` column. */
export type BinaryValue = number | string | Uint8Array;

const BATCH_CHARACTERS = 1 << 18;
const CHUNK_BYTES = 1 << 20;
const BINARY_HEADER = Buffer.from('PGCOPY\n\xff\r\n\0'.padEnd(19, '\0'), 'latin1');
const BINARY_TRAILER = Buffer.of(0xff, 0xff);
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

/** The same for rows that hold many bytes, which as text would go in hexadecimal. */
export async function copyBinaryRows(
  sql: Sql,
  table: string,
  columns: string[],
  rows: Iterable<readonly BinaryValue[]>,
): Promise<void> {
  const parts: Uint8Array[] = [BINARY_HEADER];
  for (const row of rows) {
    parts.push(Buffer.of(0, row.length));
    for (const value of row) {
      const bytes = bytesOf(value);
      parts.push(int32(bytes.length), bytes);
    }
  }
  const target = await sql`copy ${sql(table)} (${sql(columns)}) from stdin (format binary)`.writable();
  await pipeline(chunks([...parts, BINARY_TRAILER]), target);
}

/** Joins small parts, and cuts large ones, which the driver would copy whole. */
function* chunks(parts: Uint8Array[]): Generator<Uint8Array> {
  const held: Uint8Array[] = [];
  let size = 0;
  for (const part of parts) {
    for (let from = 0; from < part.length; from += CHUNK_BYTES) {
      const piece = part.subarray(from, from + CHUNK_BYTES);
      held.push(piece);
      size += piece.length;
      if (size < CHUNK_BYTES) continue;
      yield Buffer.concat(held.splice(0));
      size = 0;
    }
  }
  if (size > 0) yield Buffer.concat(held);
}

export function uuidBytes(uuid: string): Buffer {
  return Buffer.from(uuid.replaceAll('-', ''), 'hex');
}

/** The binary form of an `integer[]`. */
export function integerArrayBytes(values: Uint32Array): Uint8Array {
  const words = new Uint32Array(5 + 2 * values.length).fill(4);
  // One dimension, no nulls, the type's oid, the length and the first index. Each value follows its size in bytes.
  words.set([1, 0, 23, values.length, 1]);
  for (let i = 0; i < values.length; i++) words[6 + 2 * i] = values[i];
  const bytes = Buffer.from(words.buffer);
  return endianness() === 'LE' ? bytes.swap32() : bytes;
}

function bytesOf(value: BinaryValue): Uint8Array {
  if (typeof value === 'number') return int32(value);
  return typeof value === 'string' ? Buffer.from(storable(value)) : value;
}

function int32(value: number): Buffer {
  const bytes = Buffer.allocUnsafe(4);
  bytes.writeInt32BE(value);
  return bytes;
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
  return String(value);
}
