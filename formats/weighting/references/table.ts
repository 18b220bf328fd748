import { gunzipSync, gzipSync } from 'node:zlib';
import { InputError } from '../../../core/errors.ts';
import { hashSlice, hashText } from '../../../core/hash.ts';

// A reference file is gzipped text: a header line, then sorted lines of a key, a tab and a whole number. It is
// searched as it stands, so loading builds nothing, until so much has been asked that an index pays.

const HEADER = 'termloom reference 1\n';
const TAB = 9;
const LINE_END = 10;
const SEARCHES_BEFORE_INDEX = 20_000;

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

/** Gives where a key's line begins, or −1. */
type LineFinder = (key: string) => number;

function bySearching(text: string): LineFinder {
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
      if (order === 0) return start;
      if (order < 0) low = text.indexOf('\n', start + same) + 1;
      else high = start;
    }
    return -1;
  };
}

function byIndex(text: string): LineFinder {
  let lines = 0;
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) lines++;
  // Open addressing, with a key's hash and its line in each slot.
  const slots = new Int32Array(2 * 2 ** Math.ceil(Math.log2(1.5 * lines)));
  const mask = slots.length - 2;
  for (let start = HEADER.length; start > 0 && start < text.length; ) {
    const end = text.indexOf('\t', start);
    const hash = hashSlice(text, start, end) | 0;
    let slot = hash & mask;
    while (slots[slot + 1] > 0) slot = (slot + 2) & mask;
    slots[slot] = hash;
    slots[slot + 1] = start;
    start = text.indexOf('\n', end) + 1;
  }
  return (key) => {
    const hash = hashText(key) | 0;
    for (let slot = hash & mask; slots[slot + 1] > 0; slot = (slot + 2) & mask) {
      const start = slots[slot + 1];
      if (slots[slot] === hash && text.startsWith(key, start) && text.charCodeAt(start + key.length) === TAB)
        return start;
    }
    return -1;
  };
}

export function decodeTable(bytes: Uint8Array, name: string): (key: string) => number | undefined {
  const text = textOf(bytes, name);
  let find = bySearching(text);
  let asked = 0;
  return (key) => {
    if (++asked === SEARCHES_BEFORE_INDEX) find = byIndex(text);
    const start = find(key);
    return start < 0 ? undefined : Number(text.slice(start + key.length + 1, text.indexOf('\n', start)));
  };
}
