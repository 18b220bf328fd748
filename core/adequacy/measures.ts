export interface ListStatistics {
  size: number;
  /** The number of different entries. */
  vocabulary: number;
  averageFrequency: number;
}

export interface AdequacyStatistics {
  /** W: every word of the corpus. */
  words: ListStatistics;
  /** T: the terms of the resource. */
  terms: ListStatistics;
  /**
   * UP: an entry for each occurrence of a term. Its average frequency leaves out the occurrences within longer
   * terms, and `frequencyLength` is the number of words under the rest.
   */
  usefulPart: ListStatistics & { frequencyLength: number };
  /** DUP: the words of those occurrences. */
  decomposedUsefulPart: ListStatistics;
}

export interface AdequacyMeasures {
  /** The share of the terms that the corpus uses, and the share that it does not. */
  contribution: number;
  excess: number;
  /** The share of the corpus's vocabulary that is found in those terms, and the share that is not. */
  recognition: number;
  ignorance: number;
  /** The share of the running words that lie under a term. */
  coverage: number;
  /** Above 1, the words of terms recur more than words in general. */
  density: number;
}

export interface Adequacy {
  measures: AdequacyMeasures;
  statistics: AdequacyStatistics;
}

/** A share of nothing is 0. */
export function ratio(part: number, whole: number): number {
  return whole === 0 ? 0 : part / whole;
}

export function listStatistics(size: number, vocabulary: number): ListStatistics {
  return { size, vocabulary, averageFrequency: ratio(size, vocabulary) };
}

/** Ninova, Nazarenko, Hamon and Szulman (2005), "Comment mesurer la couverture d'une ressource terminologique…". */
export function adequacyOf(statistics: AdequacyStatistics): Adequacy {
  const { words, terms, usefulPart, decomposedUsefulPart } = statistics;
  const contribution = ratio(usefulPart.vocabulary, terms.vocabulary);
  const recognition = ratio(decomposedUsefulPart.vocabulary, words.vocabulary);
  const measures = {
    contribution,
    excess: 1 - contribution,
    recognition,
    ignorance: 1 - recognition,
    coverage: ratio(usefulPart.frequencyLength, words.size),
    density: ratio(decomposedUsefulPart.averageFrequency, words.averageFrequency),
  };
  return { measures, statistics };
}
