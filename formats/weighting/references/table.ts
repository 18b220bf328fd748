import { gunzipSync, gzipSync } from 'node:zlib';
import { InputError } from '../../../core/errors.ts';

// A reference file is gzipped text: a header line, then sorted lines of a key, a tab and a whole number. It is
// searched as it stands, so loading builds nothing.

const HEADER = 'termloom reference 1\n';
const TAB = 9;
const LINE_END = 10;

export function encodeTable(entries: Map<string, number>): Uint8Array {
  const lines = [...entries.keys()].sort().map((key) => `${key}\t${entries.get(key)}\n`);
  return gzipSync(HEADER + lines.join(''), { level: 9 });
}

function textOf(bytes: Uint8Array, name: string): string {
  const text = gunzipSync(bytes, { chunkSize: 1 << 20 }).toString('utf8');
  if (!text.startsWith(HEADER))
    throw new InputError('not a word list of this version of termloom', { file: name });
  return text;
}

/** For those who look up every stretch of a text, and so gain more by a map than it takes to build. */
export function tableEntries(bytes: Uint8Array, name: string): Map<string, number> {
  const entries = new Map<string, number>();
  for (const [, key, value] of textOf(bytes, name).matchAll(/^(.+)\t(\d+)$/gm))
    entries.set(key, Number(value));
  return entries;
}

export function decodeTable(bytes: Uint8Array, name: string): (key: string) => number | undefined {
  const text = textOf(bytes, name);
  return (key) => {
    let low = HEADER.length;
    let high = text.length;
    while (low < high) {
      let start = (low + high) >>> 1;
      while (text.charCodeAt(start - 1) !== LINE_END) start--;
      let same = 0;
      while (same < key.length && text.charCodeAt(start + same) === key.charCodeAt(same)) same++;
      // A tab sorts before all that keys hold.
      const order = text.charCodeAt(start + same) - (same < key.length ? key.charCodeAt(same) : TAB);
      let end = start + same;
      while (text.charCodeAt(end) !== LINE_END) end++;
      if (order === 0) return Number(text.slice(start + same + 1, end));
      if (order < 0) low = end + 1;
      else high = start;
    }
    return undefined;
  };
}
