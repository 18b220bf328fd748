import { emptyIndex, findIn, numberIn, type StringIndex } from '../../collections/string-index.ts';
import type { TermWord } from '../../text/token.ts';
import type { Candidate } from '../candidate.ts';
import type { Evidence } from './bracket.ts';

type Words = readonly Pick<TermWord, 'form' | 'lemma'>[];

/** The same for the inflections of a phrase. */
export function lemmaKey(words: Words): string {
  let key = words[0]?.lemma ?? '';
  for (let i = 1; i < words.length; i++) key += ` ${words[i].lemma}`;
  return key.toLowerCase();
}

function unspaced(text: string): string {
  return text.toLowerCase().replace(/[\s-]+/g, '');
}

/** Lemma keys, and by their number how often they occur free. It is plain data. */
export interface Standalone {
  keys: StringIndex;
  counts: number[];
}

/** The phrases that can be islands in longer ones: the known terms, and those that the corpus has on their own. */
export class AttestedPhrases {
  readonly #known: ReadonlySet<string>;
  readonly standalone: Standalone;

  constructor(known: readonly string[] = [], standalone: Standalone = { keys: emptyIndex(), counts: [] }) {
    this.standalone = standalone;
    this.#known = new Set(known.map(unspaced));
  }

  /** Only free occurrences count: "risk of heart" is frequent, but always runs on. */
  add(candidates: readonly Candidate[]): void {
    for (const { words, traits } of candidates) {
      if (traits.free === 0 || words.length === 1) continue;
      const { keys, counts } = this.standalone;
      const number = numberIn(keys, lemmaKey(words));
      counts[number] = traits.free + (counts.at(number) ?? 0);
    }
  }

  /** A known term matches by forms or by lemmas, as with YaTeA's loose matching. */
  evidenceFor(words: Words): Evidence {
    return {
      frequency: ({ from, to }) => {
        const number = findIn(this.standalone.keys, lemmaKey(words.slice(from, to)));
        return number < 0 ? 0 : this.standalone.counts[number];
      },
      isKnown: ({ from, to }) => {
        if (this.#known.size === 0) return false;
        const forms = words.slice(from, to).map((word) => word.form);
        const spellings = [forms, forms.with(-1, words[to - 1].lemma), [lemmaKey(words.slice(from, to))]];
        return spellings.some((spelling) => this.#known.has(unspaced(spelling.join(''))));
      },
    };
  }
}
