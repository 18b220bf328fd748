import { randomUUID } from 'node:crypto';
import { AttestedPhrases } from '../../core/terms/bracketing/evidence.ts';
import { rowTableOf } from '../../core/weighting/scored-row.ts';
import { bestFirst } from '../../core/weighting/standing.ts';
import { storeBackground } from '../../core/weighting/stored-background.ts';
import { countPassing, type Survey, surveyOf } from '../../core/weighting/survey.ts';
import { forgetAnalysers } from '../../formats/tagging/models/analyser.ts';
import type { TaskContext } from '../contract/definition.ts';
import type { TermOptions } from '../extraction/options.ts';
import type { CandidateSource } from '../extraction/source.ts';
import type { Division } from '../filtering/division.ts';
import { BRIEFING, COMMON_ROWS, type Tally } from './channels.ts';
import { type CommonCandidates, loadCommon, rankSettings } from './common.ts';
import { sourceIdf, storedIdf } from './idf.ts';
import type { ListingSetting } from './listing.ts';

/** Ranks the common candidates as the job's options say. */
export async function rankCommon<Options extends TermOptions>(
  context: TaskContext<Options>,
  source: CandidateSource<Options>,
  sampleWeight = 1,
): Promise<{ common: CommonCandidates; survey: Survey; setting: ListingSetting }> {
  const common = await loadCommon(context, source);
  const { candidates, evidence, sample, partitions } = common;
  const settings = await rankSettings(context, source);
  if (settings.decisions?.accepted.length === 0 && settings.decisions.rejected.length === 0)
    context.warn(
      'the corpus has no accepted or rejected terms to learn from, so this is the default ranking',
    );
  const idf = await sourceIdf(context, candidates);
  const rare = {
    groups: sample,
    weight: sampleWeight,
    idf: sample.length > 0 ? await storedIdf(context, sample) : undefined,
  };
  const survey = surveyOf(evidence, { ...settings, idf }, rare);

  const attested = source.isDetailed(context.options)
    ? new AttestedPhrases(context.options.known)
    : undefined;
  attested?.add(candidates);
  return {
    common,
    survey,
    setting: {
      background: evidence.candidateSet,
      partitions,
      attested,
      keepsExactFigures: context.rankings.keepsExactFigures,
    },
  };
}

/** Ranks the common candidates, briefs the partitions' tasks, and deals out among them the rows that may be kept. */
export async function surveyCandidates<Options extends TermOptions>(
  context: TaskContext<Options>,
  source: CandidateSource<Options>,
  { sampleWeight, partitions }: Division,
): Promise<Tally & { briefing: string }> {
  // No task needs more memory than this one.
  forgetAnalysers();
  const { common, survey, setting } = await rankCommon(context, source, sampleWeight);
  const { scored, rows, threshold } = survey;
  const { keep, keepRare } = await source.wanted(context);
  const least = survey.leastFor(keep);
  // Where all common rows are kept, the rare ones are kept down to the cut-off or to a rank, whichever is lower.
  const [atCutoff, atRank] = [survey.leastFor('cutoff'), survey.leastFor(keepRare)];
  const leastRare = keep === 'all' ? atCutoff && atRank && [atCutoff, atRank].sort(bestFirst)[1] : least;
  const isPassing = new Uint8Array(common.candidates.length);
  for (const { row, best } of rows)
    if (best >= threshold) for (const { index } of row.variants) isPassing[index] = 1;
  await context.exchange.put(BRIEFING, {
    background: storeBackground(common.evidence.candidateSet),
    frequencies: common.frequencies,
    relatives: common.evidence.relatives,
    lessons: scored.lessons,
    standalone: setting.attested?.standalone,
    threshold,
    isPassing,
    least: leastRare,
  });

  const kept = least ? rows.filter((row) => bestFirst(row, least) <= 0) : rows;
  for (let part = 0; part < partitions; part++) {
    const share = [];
    for (let i = part; i < kept.length; i += partitions) share.push(scored.withFigures(kept[i]));
    await context.exchange.put(COMMON_ROWS, rowTableOf(share), { part });
  }
  return { rows: rows.length, passing: countPassing(rows, threshold), briefing: randomUUID() };
}
