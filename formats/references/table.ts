import { gunzipSync, gzipSync } from 'node:zlib';
import { InputError } from '../../core/errors.ts';

// A reference file is gzipped text: a header line, then sorted lines of a key, a tab and a whole number. It is
// searched as it stands, so loading builds nothing.

const HEADER = 'termloom reference 1\n';

export function encodeTable(entries: Map<string, number>): Uint8Array {
  const lines = [...entries.keys()].sort().map((key) => `${key}\t${entries.get(key)}\n`);
  return gzipSync(HEADER + lines.join(''), { level: 9 });
}

export function decodeTable(bytes: Uint8Array, name: string): (key: string) => number | undefined {
  const text = gunzipSync(bytes, { chunkSize: 1 << 20 }).toString('utf8');
  if (!text.startsWith(HEADER))
    throw new InputError('not a word list of this version of termloom', { file: name });
  return (key) => {
    let [low, high] = [HEADER.length, text.length];
    while (low < high) {
      const start = text.lastIndexOf('\n', ((low + high) >>> 1) - 1) + 1;
      const tab = text.indexOf('\t', start);
      const end = text.indexOf('\n', tab);
      const found = text.slice(start, tab);
      if (found === key) return Number(text.slice(tab + 1, end));
      if (found < key) low = end + 1;
      else high = start;
    }
    return undefined;
  };
}
