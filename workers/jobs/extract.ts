import type { FilterSummary } from '../../core/terms/rules/summary.ts';
import { defineJob } from '../contract/definition.ts';
import { FINISH, until } from '../contract/order.ts';
import { checkTermOptions, extractOptions } from '../extraction/options.ts';
import { corpusCandidates } from '../extraction/source.ts';
import { extractionStages } from '../extraction/stages.ts';
import { filterStages } from '../filtering/stage.ts';
import { ngramShuffles, ngramSums, publishNgrams } from '../indexing/ngrams/stages.ts';
import { type IndexSummary, indexingStages, summariseIndex } from '../indexing/stages.ts';
import type { RankOutput } from '../weighting/rank-candidates.ts';
import { rankStage, scoringStages, summariseRules } from '../weighting/stage.ts';

export interface ExtractResult extends IndexSummary, Omit<RankOutput, 'rankingId'> {
  rules?: FilterSummary;
}

export const extractJob = defineJob({
  name: 'extract',
  description: "Indexes a corpus's new documents, and ranks its terms.",
  needsCorpus: true,
  options: extractOptions,
  check: checkTermOptions,
  // The n-grams keep the other workers busy while one surveys, and again while one merges the terms.
  stages: () => [
    ...indexingStages,
    ...extractionStages,
    ...filterStages(corpusCandidates),
    ...ngramShuffles,
    ...scoringStages(corpusCandidates),
    ...until(FINISH, ngramSums),
    rankStage,
  ],
  async finish(context): Promise<ExtractResult> {
    const [{ rankingId, ...ranked }] = await context.outputs(rankStage);
    await publishNgrams(context);
    await context.rankings.publish(rankingId);
    return { ...(await summariseIndex(context)), ...ranked, rules: await summariseRules(context) };
  },
  async cleanUp(catalogue) {
    await catalogue.discardNgrams();
    await catalogue.discardTerms();
  },
});
