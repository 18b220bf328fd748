import { type FilterSummary, mergeSummaries } from '../../core/terms/rules/summary.ts';
import { corpusNamed } from '../../db/corpora/corpora.ts';
import { deleteRetired } from '../../db/corpora/shards.ts';
import { dfSourceNamed } from '../../db/df/sources.ts';
import { publishedNgramIndex } from '../../db/ngrams/ngrams.ts';
import { deleteUnpublishedTerms } from '../../db/terms/extractions.ts';
import { publishRanking } from '../../db/terms/rankings.ts';
import { defineJob } from '../contract/definition.ts';
import { filterStage } from '../filtering/stage.ts';
import { type IndexSummary, summariseIndex } from '../indexing/job.ts';
import { discardNgrams, ngramStages, publishNgrams } from '../indexing/ngram-stages.ts';
import { indexingStages } from '../indexing/stages.ts';
import type { RankOutput } from '../weighting/rank-candidates.ts';
import { rankStage } from '../weighting/stage.ts';
import { type ExtractOptions, extractOptions } from './options.ts';
import { extractionStages } from './stages.ts';

export interface ExtractResult extends IndexSummary, Omit<RankOutput, 'rankingId'> {
  rules?: FilterSummary;
}

export const extractJob = defineJob<ExtractOptions>({
  name: 'extract',
  description: "Indexes a corpus's new documents, and ranks its terms.",
  needsCorpus: true,
  options: extractOptions,

  async check({ sql, options: { rules, patterns, model, referenceCorpus, dfSource } }) {
    if (model) (await import('../../formats/weighting/ranker-file.ts')).parseRanker(model.text, model.name);
    if (rules) (await import('../../formats/terms/rules/read.ts')).parseRules(rules.text, rules.name);
    if (patterns !== undefined) (await import('../../formats/patterns/read.ts')).parsePatternFile(patterns);
    if (referenceCorpus !== undefined)
      await publishedNgramIndex(sql, await corpusNamed(sql, referenceCorpus));
    if (dfSource !== undefined) await dfSourceNamed(sql, dfSource);
  },

  stages: () => [...indexingStages, ...ngramStages, ...extractionStages, filterStage, rankStage],

  async finish(context): Promise<ExtractResult> {
    const [{ rankingId, ...ranked }] = await context.outputs<RankOutput>('rank');
    await publishNgrams(context);
    await publishRanking(context.sql, context.corpusId, rankingId);
    const rules = context.options.rules && mergeSummaries(await context.outputs<FilterSummary>('filter'));
    return { ...(await summariseIndex(context)), ...ranked, rules };
  },

  async cleanUp(context) {
    await discardNgrams(context);
    await deleteUnpublishedTerms(context.sql, context.corpusId);
    await deleteRetired(context.sql, context.corpusId);
  },
});
