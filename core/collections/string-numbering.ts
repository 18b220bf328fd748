import { emptyIndex, findIn, numberIn } from './string-index.ts';

/** A `StringIndex` that keeps its strings. */
export class StringNumbering {
  /** By number. */
  readonly strings: string[] = [];
  readonly #index = emptyIndex();

  numberOf(text: string, from = 0, to = text.length): number {
    const number = numberIn(this.#index, text, from, to);
    if (number === this.strings.length) this.strings.push(detached(text.slice(from, to)));
    return number;
  }

  /** -1 for a string that has no number. */
  find(text: string, from = 0, to = text.length): number {
    return findIn(this.#index, text, from, to);
  }
}

/** A copy, since V8 lets a longer slice keep the whole text that it was cut from alive. */
function detached(slice: string): string {
  return slice.length < 13 ? slice : ` ${slice}`.slice(1);
}
