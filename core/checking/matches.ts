import { EntryFinder } from '../matching/entry-finder.ts';
import type { Morphology } from '../matching/morphology.ts';
import { type Entry, isPermitted, sectionsIn } from '../termbases/entry.ts';
import { maskedAsItStands } from './checked-text.ts';
import { termsToCheck } from './checker.ts';

/** A term in a passage, with what a translator or a translation model must know of it. */
export interface EntryMatch {
  /** UTF-16 offsets. The end is exclusive. */
  start: number;
  end: number;
  /** As the passage has it. */
  text: string;
  /** As the termbase has it. */
  term: string;
  isForbidden: boolean;
  /** In the target language: the permitted terms, the preferred first, and the forbidden ones. */
  translations: string[];
  forbiddenTranslations: string[];
  definition?: string;
  entry: Entry;
}

/** Gives the entries that passages in one language need. */
export class EntryMatcher {
  /** Whether no entry has a term in the language. */
  readonly isEmpty: boolean;
  readonly #entries: readonly Entry[];
  readonly #source: string;
  readonly #finder: EntryFinder;

  constructor(entries: readonly Entry[], source: string, morphology: Morphology) {
    this.#entries = entries;
    this.#source = source;
    const terms = entries.map((entry) => termsToCheck(entry, [source])[0]);
    this.isEmpty = terms.every(({ length }) => length === 0);
    this.#finder = new EntryFinder(terms, morphology);
  }

  /** In the order of the text. */
  match(text: string, target?: string): EntryMatch[] {
    return this.#finder.find(maskedAsItStands(text)).map(({ start, end, term, entry: index }) => {
      const entry = this.#entries[index];
      const targets = target === undefined ? [] : termsToCheck(entry, [this.#source, target])[1];
      return {
        start,
        end,
        text: text.slice(start, end),
        term: term.text,
        isForbidden: !isPermitted(term),
        translations: targets.filter(isPermitted).map((one) => one.text),
        forbiddenTranslations: targets.filter((one) => !isPermitted(one)).map((one) => one.text),
        definition: sectionsIn(entry, this.#source)[0]?.definition,
        entry,
      };
    });
  }
}
