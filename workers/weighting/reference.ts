import { type CandidatePartition, WORD_COUNTS } from '../../core/terms/candidate.ts';
import { compareText } from '../../core/text/compare.ts';
import { countedReference, wordProbabilityFromDf } from '../../core/weighting/counted-reference.ts';
import type { Reference } from '../../core/weighting/reference.ts';
import { loadReference } from '../../formats/weighting/references/load.ts';
import { catalogueOf, type TaskContext } from '../contract/definition.ts';
import type { TermOptions } from '../extraction/options.ts';

/** Rarer words than these count as unknown to the reference. */
const MAX_WORDS = 200_000;

/** What the job takes as general language: another corpus, a DF source, or the shipped word list. */
export async function referenceFor(
  context: TaskContext<TermOptions>,
  language: string,
  partitions: CandidatePartition[],
): Promise<Reference> {
  // The shipped word vectors and phrases serve whichever gives the frequencies.
  return { ...(await loadReference(language)), ...(await chosenFrequencies(context, language, partitions)) };
}

async function chosenFrequencies(
  context: TaskContext<TermOptions>,
  language: string,
  partitions: CandidatePartition[],
): Promise<Reference | undefined> {
  const { options } = context;
  if (options.referenceCorpus !== undefined) {
    const catalogue = catalogueOf(context);
    const index = await catalogue.ngramIndexOf(options.referenceCorpus);
    const counts = await catalogue.listNgrams(index, { n: 1, limit: MAX_WORDS });
    const probabilities = counts.map(({ ngram, frequency }): [string, number] => [
      ngram,
      frequency / index.tokens,
    ]);
    return countedReference(language, probabilities, 0.5 / index.tokens);
  }
  if (options.dfSource !== undefined) {
    const { referenceFrequencies } = await import('../df/reference.ts');
    const words = commonestWords(partitions);
    const { documents, frequencies } = await referenceFrequencies(context, options.dfSource, words);
    const probabilities = words.map((word, i): [string, number] => [
      word,
      wordProbabilityFromDf(frequencies[i] ?? 0, documents),
    ]);
    return countedReference(language, probabilities, wordProbabilityFromDf(0.5, documents));
  }
  return undefined;
}

/** A source that fetches has limited time, so the words that matter most go first. */
function commonestWords(partitions: CandidatePartition[]): string[] {
  const column = WORD_COUNTS.indexOf('frequency');
  return partitions
    .flatMap(({ vocabulary: { words, counts } }) =>
      words.map((word, i) => ({ word, frequency: counts[i * WORD_COUNTS.length + column] })),
    )
    .sort((a, b) => b.frequency - a.frequency || compareText(a.word, b.word))
    .slice(0, MAX_WORDS)
    .map(({ word }) => word);
}
