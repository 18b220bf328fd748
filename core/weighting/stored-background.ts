import { languageOf } from '../languages/registry.ts';
import type { Background } from './candidate-set.ts';
import type { Reference } from './reference.ts';
import { Lexicon, type StoredLexicon } from './words/lexicon.ts';

/** A background as plain data, which other tasks can be given. */
export interface StoredBackground
  extends Pick<Background, 'corpus' | 'nounLemmas' | 'stemGroups' | 'frequencies' | 'acronyms'> {
  lexicon: StoredLexicon;
  /** By place. */
  forms: string[];
}

export function storeBackground(background: Background): StoredBackground {
  const { corpus, nounLemmas, stemGroups, frequencies, acronyms, lexicon, places } = background;
  return {
    corpus,
    nounLemmas,
    stemGroups,
    frequencies,
    acronyms,
    lexicon: lexicon.stored(),
    forms: [...places.keys()],
  };
}

export function restoreBackground(
  { lexicon, forms, ...plain }: StoredBackground,
  reference: Reference,
): Background {
  const language = languageOf(plain.corpus.language);
  const places = new Map<string, number>();
  forms.forEach((form, place) => {
    places.set(form, place);
  });
  const setting = { corpusWords: plain.corpus.words, language, reference };
  return { ...plain, language, reference, places, lexicon: Lexicon.restored(lexicon, setting) };
}
