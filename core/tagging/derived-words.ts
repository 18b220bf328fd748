import type { Language, ShippedModel } from '../languages/language.ts';
import type { WordTagger } from './tagger/tagger.ts';

/** Makes a tagger whose lemmas are roots give whole derived words, which are what terms are made of. */
export function withDerivedWords(
  tagger: WordTagger,
  { lowerCase }: Language,
  derivedWord: NonNullable<ShippedModel['derivedWord']>,
): WordTagger {
  const { vocabulary } = tagger;
  return {
    tag: (forms) =>
      tagger.tag(forms).map((word) => {
        const [lower, root] = [lowerCase(word.form), lowerCase(word.lemma)];
        return lower === root ? word : { ...word, lemma: derivedWord(lower, root) };
      }),
    vocabulary: vocabulary && {
      lemmasOf: (form) => [
        ...new Set(vocabulary.lemmasOf(form).map((root) => derivedWord(lowerCase(form), root))),
      ],
      knows: (form) => vocabulary.knows(form),
      formsOf: (lemma) => vocabulary.formsOf(lemma),
    },
  };
}
