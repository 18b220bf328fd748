import { type TokenStream, wordCount } from '../text/token-stream.ts';
import { Evidence } from '../weighting/features/evidence.ts';
import { populationOf } from '../weighting/population.ts';
import type { Reference } from '../weighting/reference.ts';
import type { CandidatePartition, CorpusSize } from './candidate.ts';
import { type CandidateSettings, collectCandidates } from './candidates/collect.ts';
import { type FilterSettings, filterCandidates } from './candidates/filter.ts';
import { mergeCandidates } from './candidates/merge.ts';
import { type RankSettings, rankTerms } from './rank.ts';
import type { Ranking } from './ranked-term.ts';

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
  return new Evidence(populationOf([partition], corpus, reference));
}

/** The whole of term extraction in one process. */
export function extractTerms(
  streams: readonly TokenStream[],
  settings: CandidateSettings & FilterSettings & RankSettings,
): Ranking {
  const { corpus, partition } = candidatesOf(streams, settings);
  return rankTerms([filterCandidates(partition, settings).partition], corpus, settings);
}
