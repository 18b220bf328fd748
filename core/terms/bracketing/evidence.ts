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

/** The phrases that can be islands in longer ones: the known terms, and those that the corpus has on their own. */
export class AttestedPhrases {
  readonly #known: ReadonlySet<string>;
  /** By lemma key, the number of free occurrences. */
  readonly standalone: Map<string, number>;

  constructor(known: readonly string[] = [], standalone = new Map<string, number>()) {
    this.standalone = standalone;
    this.#known = new Set(known.map(unspaced));
  }

  /** Only free occurrences count: "risk of heart" is frequent, but always runs on. */
  add(candidates: readonly Candidate[]): void {
    for (const { words, traits } of candidates) {
      if (traits.free === 0 || words.length === 1) continue;
      const key = lemmaKey(words);
      this.standalone.set(key, traits.free + (this.standalone.get(key) ?? 0));
    }
  }

  /** A known term matches by forms or by lemmas, as with YaTeA's loose matching. */
  evidenceFor(words: Words): Evidence {
    return {
      frequency: ({ from, to }) => this.standalone.get(lemmaKey(words.slice(from, to))) ?? 0,
      isKnown: ({ from, to }) => {
        if (this.#known.size === 0) return false;
        const forms = words.slice(from, to).map((word) => word.form);
        const spellings = [forms, forms.with(-1, words[to - 1].lemma), [lemmaKey(words.slice(from, to))]];
        return spellings.some((spelling) => this.#known.has(unspaced(spelling.join(''))));
      },
    };
  }
}
