import type { Stemmer } from '../stemmer.ts';
import { GERMAN } from './general/de.ts';
import { ENGLISH } from './general/en.ts';
import { SPANISH } from './general/es.ts';
import { FRENCH } from './general/fr.ts';
import { DUTCH } from './general/nl.ts';
import { PORTUGUESE } from './general/pt.ts';

const LISTS = new Map(
  Object.entries({ de: GERMAN, en: ENGLISH, es: SPANISH, fr: FRENCH, nl: DUTCH, pt: PORTUGUESE }),
);

export type Generality = 'noun' | 'modifier' | 'relative' | undefined;

/** Words with one stem that differ by no more than this are taken for inflections of each other. */
const ENDING = /(?:[lnv]?es?|e[mnr]|[aoy]s?|ies|[nsx])$/;

/**
 * The words that reports and papers use whatever their subject: "result", "chapter", "significant". Frequency
 * lists take them for specialised, since people seldom say them. Drouin (2007) calls them the transdisciplinary
 * lexicon. A word that only shares the stem of one is its `relative`.
 */
export function generalWords(language: string, stemmer: Stemmer): (word: string, stem: string) => Generality {
  const byStem = new Map<string, { word: string; kind: Generality }[]>();
  const lists = LISTS.get(language);
  for (const [kind, list] of [
    ['modifier', lists?.modifiers],
    ['noun', lists?.nouns],
  ] as const) {
    for (const word of list?.split(/\s+/) ?? []) {
      const stem = stemmer(word);
      byStem.set(stem, [...(byStem.get(stem) ?? []), { word, kind }]);
    }
  }
  return (text, stem) => {
    const listed = byStem.get(stem);
    if (!listed) return undefined;
    const bare = text.replace(ENDING, '');
    const inflected = listed.find(
      ({ word }) =>
        [word, word.replace(ENDING, '')].some((base) => base === text || base === bare) ||
        word === text.slice(0, -1),
    );
    return inflected?.kind ?? 'relative';
  };
}
