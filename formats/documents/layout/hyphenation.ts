const WORD = /\p{L}+(?:-\p{L}+)*/gu;
const BROKEN_WORD = /\p{L}[\p{L}-]*-$/u;
/** "pre- and post-operative": the hyphen stands for the rest of the word. */
const CONJUNCTION = /^(and|or|und|oder|bzw|en|of|et|ou|och|og|eller)\s/;
const UNSPACED_SCRIPT = /[\p{sc=Han}\p{sc=Thai}\u3001-\u30ff\uff01-\uff65]/u;

export function isUnspaced(character: string): boolean {
  return character > '\u0e00' && UNSPACED_SCRIPT.test(character);
}

/**
 * Joins wrapped lines. Whether a hyphen at a line's end belongs to the word ("wind-\npowered") or not
 * ("tur-\nbine") is settled by how the text round it spells that word, and its halves, elsewhere.
 */
export class LineJoiner {
  readonly #lines: string[];
  #words: Map<string, number> | undefined;
  #isHyphenated = true;

  constructor(lines: string[]) {
    this.#lines = lines;
  }

  /** The line as it stands before the next, which continues it: with a space, or a hyphen, or neither. */
  leadInto(line: string, next: string): string {
    if (isUnspaced(line.slice(-1)) && isUnspaced(next[0])) return line;
    if (!/[\p{L}\d]-$/u.test(line.slice(-2)) || CONJUNCTION.test(next)) return `${line} `;
    const halves = halvesOf(line, next);
    const isCapitalised = /-\p{Lu}\p{Ll}+-$/u.test(line.slice(-30));
    return !halves || this.#keepsHyphen(...halves, isCapitalised) ? line : line.slice(0, -1);
  }

  #keepsHyphen(first: string, second: string, isCapitalised: boolean): boolean {
    if (!this.#words) this.#learn();
    const evidence = this.#evidence(first, second);
    if (evidence !== 0) return evidence > 0;
    const isWord = (half: string): boolean => half.length > 2 && this.#count(half) > 0;
    // "state-of-the-" goes on with a word, and "Kfz-Ver-" with the rest of one, unless the text shows otherwise.
    const part = first.slice(first.lastIndexOf('-') + 1);
    if (part !== first && this.#count(part + second) > 0) return false;
    const isCompound = part !== first && !isCapitalised;
    return !this.#isHyphenated || part.length === 1 || isCompound || (isWord(part) && isWord(second));
  }

  #count(word: string): number {
    return this.#words?.get(word) ?? 0;
  }

  /** Above 0 where the word is oftener written with the hyphen, below 0 where without. */
  #evidence(first: string, second: string): number {
    return this.#count(`${first}-${second}`) - this.#count(first + second);
  }

  #learn(): void {
    this.#words = new Map();
    const text = this.#lines.join('\n').toLowerCase();
    for (const { 0: word, index } of text.matchAll(WORD)) {
      const isHalf =
        text.startsWith('-\n', index + word.length) || (index > 1 && text.startsWith('-\n', index - 2));
      if (!isHalf) this.#words.set(word, this.#count(word) + 1);
    }
    // Some programs break lines only at hyphens that were there already.
    const verdicts = this.#lines.map((line, i) => {
      const halves = halvesOf(line, this.#lines[i + 1] ?? '');
      return halves ? Math.sign(this.#evidence(...halves)) : 0;
    });
    this.#isHyphenated = verdicts.includes(-1) || !verdicts.includes(1);
  }
}

/** The two halves, in lower case, of what may be one word. "anti-\nHIV" and "IL-\n2" are not. */
function halvesOf(line: string, next: string): [string, string] | undefined {
  if (!line.endsWith('-')) return undefined;
  const first = BROKEN_WORD.exec(line.slice(-60))?.[0].slice(0, -1);
  const second = /^\p{L}+/u.exec(next)?.[0];
  if (!first || !second || /\p{Lu}/u.test(second[0]) !== /\p{Lu}{2}$/u.test(first)) return undefined;
  return [first.toLowerCase(), second.toLowerCase()];
}
