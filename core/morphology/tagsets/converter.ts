import type { Tagset } from './tagset.ts';

/** Converts tags from one tagset to another, each distinct tag once. */
export class TagConverter {
  readonly #from: Tagset;
  readonly #to: Tagset;
  readonly #isStrict: boolean;
  readonly #converted = new Map<string, string>();

  constructor(from: Tagset, to: Tagset, { strict = false } = {}) {
    this.#from = from;
    this.#to = to;
    this.#isStrict = strict;
  }

  /** Undefined for a tag that the source does not know. A lemma helps where some words have tags of their own. */
  convert(tag: string, lemma = ''): string | undefined {
    let converted = this.#converted.get(tag);
    if (converted === undefined) {
      const structure = this.#from.decode(tag);
      if (!structure) return undefined;
      converted = this.#isStrict ? this.#to.encodeStrict(structure) : this.#to.encode(structure);
      this.#converted.set(tag, converted);
    }
    return this.#to.lexicalise(converted, lemma);
  }
}
