import type { CandidatePartition, CorpusSize } from '../terms/candidate.ts';
import { type CandidateSettings, collectCandidates } from '../terms/candidates/collect.ts';
import { type FilterSettings, filterCandidates } from '../terms/candidates/filter.ts';
import { mergeCandidates } from '../terms/candidates/merge.ts';
import type { Ranking } from '../terms/ranked-term.ts';
import { type TokenStream, wordCount } from '../text/token-stream.ts';
import { candidateSetOf } from './candidate-set.ts';
import { Evidence } from './features/evidence.ts';
import { type RankSettings, rankTerms } from './rank.ts';
import type { Reference } from './reference.ts';

export interface CorpusCandidates {
  corpus: CorpusSize;
  partition: CandidatePartition;
}

/** The candidates of streams that fit in memory. No text may be split between two of them. */
export function candidatesOf(streams: readonly TokenStream[], settings: CandidateSettings): CorpusCandidates {
  const corpus = { language: settings.language, words: 0, texts: 0 };
  const parts = streams.flatMap((stream, id) => {
    corpus.words += wordCount(stream);
    corpus.texts += stream.segments.length;
    return collectCandidates(stream, { id, splitText: null }, settings, 1);
  });
  return { corpus, partition: mergeCandidates(parts).partition };
}

/** What rankers learn from and are measured on. */
export function evidenceOf(
  streams: readonly TokenStream[],
  language: string,
  reference: Reference,
): Evidence {
  const { corpus, partition } = candidatesOf(streams, { language });
  return new Evidence(candidateSetOf([partition], corpus, reference));
}

/** The whole of term extraction in one process. */
export function extractTerms(
  streams: readonly TokenStream[],
  settings: CandidateSettings & FilterSettings & RankSettings,
): Ranking {
  const { corpus, partition } = candidatesOf(streams, settings);
  return rankTerms([filterCandidates(partition, settings).partition], corpus, settings);
}
