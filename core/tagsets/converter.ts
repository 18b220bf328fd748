import type { Features } from './interset/feature-structure.ts';
import type { Tagset } from './tagset.ts';

/** Many tagsets have one tag for all punctuation, and others need to know the mark. */
const MARKS = new Map<string, Features>(
  [
    ['.', 'peri'],
    ['?', 'qest'],
    ['!', 'excl'],
    [',', 'comm'],
    [':', 'colo'],
    [';', 'semi'],
    ['-', 'dash'],
    ['"', 'quot'],
    ['“„«', 'quot', 'ini'],
    ['”»', 'quot', 'fin'],
    ['([{', 'brck', 'ini'],
    [')]}', 'brck', 'fin'],
  ].flatMap(([marks, punctype, puncside = '']) =>
    [...marks].map((mark) => [mark, { punctype, puncside }] as const),
  ),
);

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
    const mark = this.#isStrict ? undefined : MARKS.get(lemma);
    const key = mark ? `${tag}\t${lemma}` : tag;
    let converted = this.#converted.get(key);
    if (converted === undefined) {
      const structure = this.#from.decode(tag);
      if (!structure) return undefined;
      if (mark && structure.isPunctuation() && !structure.has('punctype')) structure.add(mark);
      converted = this.#isStrict ? this.#to.encodeStrict(structure) : this.#to.encode(structure);
      this.#converted.set(key, converted);
    }
    return this.#isStrict ? converted : this.#to.lexicalise(converted, lemma);
  }
}
