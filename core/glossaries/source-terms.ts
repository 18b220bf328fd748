import type { CandidatePartition } from '../terms/candidate.ts';
import type { Ranking } from '../terms/ranked-term.ts';
import type { Upos } from '../text/token.ts';

/** With these two limits, the memory that ranking and pairing take does not grow with the corpus. */
const MOST_CANDIDATES = 150_000;
export const MOST_TERMS = 50_000;
/** Terms fall off no faster than this in a memory so small that the ranker's cut-off keeps only a few. */
const LEAST_CUTOFF = 100;

export interface SourceTerm {
  text: string;
  forms: string[];
  partOfSpeech: Upos | null;
  frequency: number;
  /** 1 for the best term, and a half at the ranker's cut-off. */
  termhood: number;
}

/** Drops the rarest candidates of a partition that has more than its share. */
export function withinBudget(partition: CandidatePartition, partitions: number): CandidatePartition {
  const frequencies = Uint32Array.from(partition.candidates, ({ groupFrequency }) => groupFrequency).sort();
  const tooRare = frequencies.at(-1 - Math.ceil(MOST_CANDIDATES / partitions)) ?? 0;
  return {
    ...partition,
    candidates: partition.candidates.filter(({ groupFrequency }) => groupFrequency > tooRare),
  };
}

export function sourceTermsOf({ terms, cutoff }: Ranking): SourceTerm[] {
  return terms.map(({ term, variants, words, frequency }, rank) => ({
    text: term,
    forms: variants.map(({ form }) => form),
    partOfSpeech: words.length === 1 ? words[0].upos : 'NOUN',
    frequency,
    termhood: 1 / (1 + rank / Math.max(cutoff, LEAST_CUTOFF)),
  }));
}
