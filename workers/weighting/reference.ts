import type { WordTable } from '../../core/terms/candidate.ts';
import { countedReference, wordProbabilityFromDf } from '../../core/weighting/counted-reference.ts';
import type { Reference } from '../../core/weighting/reference.ts';
import { commonestWords } from '../../core/weighting/words/counts.ts';
import { loadReference } from '../../formats/weighting/references/load.ts';
import { catalogueOf, type TaskContext } from '../contract/definition.ts';
import type { TermOptions } from '../extraction/options.ts';
import type { ChosenFrequencies } from './channels.ts';

/** Rarer words than these count as unknown to the reference. */
const MAX_WORDS = 200_000;

/** The shipped word vectors and phrases serve whichever gives the frequencies. */
export async function referenceWith(
  language: string,
  chosen: ChosenFrequencies | undefined,
): Promise<Reference> {
  return {
    ...(await loadReference(language)),
    ...(chosen && countedReference(language, chosen.words, chosen.floor)),
  };
}

/** What the job takes as general language in place of the shipped word list: another corpus, or a DF source. */
export async function chosenFrequencies(
  context: TaskContext<TermOptions>,
  vocabulary: readonly WordTable[],
): Promise<ChosenFrequencies | undefined> {
  const { options } = context;
  if (options.referenceCorpus !== undefined) {
    const catalogue = catalogueOf(context);
    const index = await catalogue.ngramIndexOf(options.referenceCorpus);
    const counts = await catalogue.listNgrams(index, { n: 1, limit: MAX_WORDS });
    const probabilities = counts.map(({ ngram, frequency }): [string, number] => [
      ngram,
      frequency / index.tokens,
    ]);
    return { words: probabilities, floor: 0.5 / index.tokens };
  }
  if (options.dfSource !== undefined) {
    const { referenceFrequencies } = await import('../df/reference.ts');
    // A source that fetches has limited time, so the words that matter most go first.
    const words = commonestWords(vocabulary, MAX_WORDS);
    const { documents, frequencies } = await referenceFrequencies(context, options.dfSource, words);
    const probabilities = words.map((word, i): [string, number] => [
      word,
      wordProbabilityFromDf(frequencies[i] ?? 0, documents),
    ]);
    return { words: probabilities, floor: wordProbabilityFromDf(0.5, documents) };
  }
  return undefined;
}
