import type { GeneralWords } from '../../languages/language.ts';
import type { Stemmer } from '../stemmer.ts';

export type Generality = 'noun' | 'modifier' | 'relative' | undefined;

/** Looks a word up among a language's general words. One that only shares the stem of one is its `relative`. */
export function generalWords(
  lists: GeneralWords | null,
  stemmer: Stemmer,
): (word: string, stem: string) => Generality {
  if (!lists) return () => undefined;
  const byStem = new Map<string, { word: string; kind: Generality }[]>();
  for (const [kind, list] of [
    ['modifier', lists.modifiers],
    ['noun', lists.nouns],
  ] as const) {
    for (const word of list) {
      const stem = stemmer(word);
      byStem.set(stem, [...(byStem.get(stem) ?? []), { word, kind }]);
    }
  }
  return (text, stem) => {
    const listed = byStem.get(stem);
    if (!listed) return undefined;
    const bare = text.replace(lists.ending, '');
    const inflected = listed.find(
      ({ word }) =>
        [word, word.replace(lists.ending, '')].some((base) => base === text || base === bare) ||
        word === text.slice(0, -1),
    );
    return inflected?.kind ?? 'relative';
  };
}
