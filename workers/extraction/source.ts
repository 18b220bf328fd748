import type { CorpusSize } from '../../core/terms/candidate.ts';
import type { CandidatePartition, Histogram } from '../../core/terms/candidates/table.ts';
import type { Decisions } from '../../core/terms/ranked-term.ts';
import type { Keep } from '../../core/weighting/survey.ts';
import type { RankingStore } from '../../storage/terms.ts';
import type { JobContext } from '../contract/definition.ts';
import type { ExtractOptions, TermOptions } from './options.ts';

/** Where filtering and ranking find a job's merged candidates: a corpus's own, or a memory's source side. */
export interface CandidateSource<Options extends TermOptions> {
  /** Whether its terms need their measures and their structure. */
  isDetailed(options: Options): boolean;
  /** How many terms the job has a use for. Of `all`, it keeps the rare ones above the cut-off or above a rank. */
  wanted(context: JobContext<Options>): Promise<{ keep: Keep; keepRare: number }>;
  /** One for each partition. */
  histograms(context: JobContext<Options>): Promise<Histogram[]>;
  partition(context: JobContext<Options>, index: number): Promise<CandidatePartition>;
  size(context: JobContext<Options>): Promise<CorpusSize>;
  /** The job has no use for rarer candidates, whatever its options say. */
  leastFrequency?(context: JobContext<Options>): Promise<number>;
}

/** What `extractionStages` leave. */
export const corpusCandidates: CandidateSource<ExtractOptions> = {
  isDetailed: ({ details }) => details !== false,
  wanted: async ({ options }) => ({ keep: options.store, keepRare: options.storeRare ?? 0 }),
  histograms: async ({ candidates }) => candidates.histograms((await candidates.extraction()).id),
  partition: async ({ candidates }, index) =>
    candidates.loadPartition((await candidates.extraction()).id, index),
  async size({ corpus, candidates }) {
    const [{ language }, { words, texts }] = await Promise.all([corpus.get(), candidates.extraction()]);
    return { language: String(language), words, texts };
  },
};

export async function decidedForms(rankings: RankingStore): Promise<Decisions> {
  const decisions = await rankings.decisions();
  const formsThatAre = (verdict: string): string[] =>
    decisions.filter((each) => each.verdict === verdict).map((each) => each.form);
  return { accepted: formsThatAre('accepted'), rejected: formsThatAre('rejected') };
}
