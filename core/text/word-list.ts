/** A set of words that is built when it is first asked, so that a language costs nothing until it is used. */
export class WordList implements Iterable<string> {
  readonly #source: () => Iterable<string>;
  #words: ReadonlySet<string> | undefined;

  constructor(source: () => Iterable<string>) {
    this.#source = source;
  }

  get size(): number {
    return this.#built().size;
  }

  has(word: string): boolean {
    return this.#built().has(word);
  }

  [Symbol.iterator](): Iterator<string> {
    return this.#built().values();
  }

  #built(): ReadonlySet<string> {
    this.#words ??= new Set(this.#source());
    return this.#words;
  }
}

/** The words of a text, which white space separates. */
export function words(text: string): WordList {
  return new WordList(() => text.match(/\S+/g) ?? []);
}

export const NO_WORDS = words('');
