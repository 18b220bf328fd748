const [TAB, NEWLINE, RETURN, SPACE, SLASH] = [9, 10, 13, 32, 47];
const FNV_START = 0x811c9dc5 | 0;
const FNV_PRIME = 0x01000193;
const LONGEST_WORD = 100;
const NO_LINES: readonly string[] = [];

const decoder = new TextDecoder();

/**
 * Finds the lines of a UTF-8 word list that begin with a word. The list stays as bytes: making a string of each
 * of some 300,000 words would take ten times as long as this one pass.
 */
export class LineIndex {
  readonly #bytes: Uint8Array;
  /** Open addressing: where a line begins. */
  readonly #slots: Uint32Array;
  /** By slot, a few bits of its hash, or 0 if it is free. Most words sought are absent, and this small table tells. */
  readonly #marks: Uint8Array;
  readonly #shift: number;
  readonly #sought = new Uint8Array(3 * LONGEST_WORD);
  /** What `#sought` begins with. */
  #stem = { text: '', end: 0, hash: FNV_START };

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.#shift = Math.clz32(2 * countLines(bytes));
    this.#slots = new Uint32Array(2 ** (32 - this.#shift));
    this.#marks = new Uint8Array(this.#slots.length);
    for (let at = 0; at < bytes.length; ) at = this.#addLine(at);
  }

  /** Returns where the next line begins. */
  #addLine(start: number): number {
    const bytes = this.#bytes;
    const marks = this.#marks;
    let at = start;
    let hash = FNV_START;
    for (; at < bytes.length && !endsWord(bytes[at]); at++) hash = Math.imul(hash ^ bytes[at], FNV_PRIME);
    const isPhrase = bytes[at] === SPACE && !beginsField(bytes, at + 1);
    if (at > start && !isPhrase) {
      let slot = slotOf(hash, this.#shift);
      while (marks[slot] > 0) slot = (slot + 1) & (marks.length - 1);
      marks[slot] = markOf(hash);
      this.#slots[slot] = start;
    }
    while (at < bytes.length && bytes[at] !== NEWLINE) at++;
    return at + 1;
  }

  /** What follows a word on each of its lines. A stem is mostly tried with many endings in turn, and is hashed once. */
  find(stem: string, ending = ''): readonly string[] {
    if (stem.length + ending.length > LONGEST_WORD) return NO_LINES;
    const bytes = this.#bytes;
    const marks = this.#marks;
    const sought = this.#sought;
    if (stem !== this.#stem.text) {
      const end = encode(stem, sought, 0);
      this.#stem = { text: stem, end, hash: hashed(FNV_START, sought, 0, end) };
    }
    const length = encode(ending, sought, this.#stem.end);
    const hash = hashed(this.#stem.hash, sought, this.#stem.end, length);
    let found = NO_LINES;
    for (let slot = slotOf(hash, this.#shift); marks[slot] > 0; slot = (slot + 1) & (marks.length - 1)) {
      if (marks[slot] !== markOf(hash)) continue;
      const start = this.#slots[slot];
      let i = 0;
      while (i < length && bytes[start + i] === sought[i]) i++;
      if (i === length && endsWord(bytes[start + i] ?? NEWLINE)) found = [...found, this.#rest(start + i)];
    }
    return found;
  }

  #rest(from: number): string {
    const bytes = this.#bytes;
    let ascii = '';
    for (let at = from; at < bytes.length && bytes[at] !== NEWLINE && bytes[at] !== RETURN; at++) {
      if (bytes[at] >= 0x80) {
        const end = bytes.indexOf(NEWLINE, at);
        return decoder.decode(bytes.subarray(from, end < 0 ? undefined : end)).trimEnd();
      }
      ascii += String.fromCharCode(bytes[at]);
    }
    return ascii;
  }
}

function countLines(bytes: Uint8Array): number {
  let lines = 1;
  for (let at = 0; at < bytes.length; at++) if (bytes[at] === NEWLINE) lines++;
  return lines;
}

function endsWord(byte: number): boolean {
  return (
    byte <= SLASH && (byte === SLASH || byte === NEWLINE || byte === SPACE || byte === TAB || byte === RETURN)
  );
}

/** Such as `st:mouse`. */
function beginsField(bytes: Uint8Array, at: number): boolean {
  return bytes[at + 2] === 58 || bytes[at] <= SPACE;
}

function hashed(start: number, bytes: Uint8Array, from: number, to: number): number {
  let hash = start;
  for (let at = from; at < to; at++) hash = Math.imul(hash ^ bytes[at], FNV_PRIME);
  return hash;
}

function markOf(hash: number): number {
  return (hash >>> 24) | 1;
}

function slotOf(hash: number, shift: number): number {
  return Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> shift;
}

/** UTF-8, for the first 65,536 characters: no dictionary has others. It is faster than a call to `TextEncoder`. */
function encode(word: string, out: Uint8Array, from: number): number {
  let length = from;
  for (let i = 0; i < word.length; i++) {
    const code = word.charCodeAt(i);
    if (code < 0x80) {
      out[length++] = code;
      continue;
    }
    if (code < 0x800) {
      out[length++] = 0xc0 | (code >> 6);
    } else {
      out[length++] = 0xe0 | (code >> 12);
      out[length++] = 0x80 | ((code >> 6) & 0x3f);
    }
    out[length++] = 0x80 | (code & 0x3f);
  }
  return length;
}
