import { languageOf } from '../../core/languages/registry.ts';
import type { Vocabulary } from '../../core/tagging/vocabulary.ts';
import type { CorpusStore } from '../../storage/corpora.ts';

/** What the shipped tagger knows of words, where it is one that weighs several guesses at an unknown word's lemma. */
export async function guessingVocabulary(
  corpus: CorpusStore,
  language = '',
): Promise<Vocabulary | undefined> {
  const { tagger } = languageOf(language);
  if (tagger?.kind !== 'model' || !tagger.dictionary || (await corpus.tagger())) return undefined;
  const { loadAnalyser } = await import('../../formats/tagging/models/analyser.ts');
  return (await loadAnalyser(language)).vocabulary;
}
