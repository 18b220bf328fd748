import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { fileOf } from '../../formats/io/input-file.ts';
import { readTermbase } from '../../formats/termbases/read.ts';
import { exportTermbase } from '../../formats/termbases/write/export.ts';

/** With the ids and versions that a termbase gives them. */
export const stored = (entries) =>
  entries.map((entry, i) => ({ ...entry, id: entry.id ?? `${i}`, version: 3 }));

export const exportedBytes = (entries, request) =>
  buffer(Readable.from(exportTermbase('client', entries, request).chunks()));

/** Without the order of languages and of fields of different names, which a table does not keep. */
export function comparable(entries) {
  const by = (key) => (a, b) => Number(a[key] > b[key]) - Number(a[key] < b[key]);
  const order = { sections: by('language'), fields: by('name') };
  return JSON.parse(JSON.stringify(entries), (key, value) => (order[key] ? value.sort(order[key]) : value));
}

export async function readBack(entries, format) {
  return comparable((await readTermbase(fileOf('export', await exportedBytes(entries, { format })))).entries);
}
