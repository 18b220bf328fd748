import { languageOf } from '../languages/registry.ts';
import type { Background } from './candidate-set.ts';
import type { Reference } from './reference.ts';
import { Lexicon, type StoredLexicon } from './words/lexicon.ts';

/** A background as plain data, which other tasks can be given. */
export interface StoredBackground extends Omit<Background, 'language' | 'reference' | 'lexicon'> {
  lexicon: StoredLexicon;
}

export function storeBackground(background: Background): StoredBackground {
  const { corpus, nounLemmas, stemGroups, places, frequencies, acronyms, lexicon } = background;
  return { corpus, nounLemmas, stemGroups, places, frequencies, acronyms, lexicon: lexicon.stored() };
}

export function restoreBackground({ lexicon, ...plain }: StoredBackground, reference: Reference): Background {
  const language = languageOf(plain.corpus.language);
  const setting = { corpusWords: plain.corpus.words, language, reference };
  return { ...plain, language, reference, lexicon: Lexicon.restored(lexicon, setting) };
}
