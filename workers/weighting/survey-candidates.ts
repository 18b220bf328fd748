import { randomUUID } from 'node:crypto';
import { AttestedPhrases } from '../../core/terms/bracketing/evidence.ts';
import { bestFirst } from '../../core/weighting/standing.ts';
import { storeBackground } from '../../core/weighting/stored-background.ts';
import { countPassing, type Survey, surveyOf } from '../../core/weighting/survey.ts';
import type { TaskContext } from '../contract/definition.ts';
import type { TermOptions } from '../extraction/options.ts';
import type { CandidateSource } from '../extraction/source.ts';
import type { Division } from '../filtering/division.ts';
import { BRIEFING, type Tally } from './channels.ts';
import { type CommonCandidates, loadCommon, rankSettings } from './common.ts';
import { sourceIdf, storedIdf } from './idf.ts';
import { type Entry, entryOf, type ListingSetting, listingOf, putEntries } from './listing.ts';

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

  const attested = source.isDetailed(context.options) ? new AttestedPhrases(context.options.known) : undefined;
  attested?.add(candidates);
  return {
    common,
    survey,
    setting: { language: evidence.candidateSet.corpus.language, partitions, attested },
  };
}

/** Ranks the common candidates, lists those that may be kept, and briefs the tasks that rank the rare ones. */
export async function surveyCandidates<Options extends TermOptions>(
  context: TaskContext<Options>,
  source: CandidateSource<Options>,
  { sampleWeight }: Division,
): Promise<Tally & { briefing: string; threshold: number }> {
  const { common, survey, setting } = await rankCommon(context, source, sampleWeight);
  const { scored, rows, threshold } = survey;
  const { keep, keepRare } = await source.wanted(context);
  const least = survey.leastFor(keep);
  // Where all common rows are kept, the rare ones are kept down to the cut-off or to a rank, whichever is lower.
  const [atCutoff, atRank] = [survey.leastFor('cutoff'), survey.leastFor(keepRare)];
  const leastRare = keep === 'all' ? atCutoff && atRank && [atCutoff, atRank].sort(bestFirst)[1] : least;
  await context.exchange.put(BRIEFING, {
    background: storeBackground(common.evidence.candidateSet),
    frequencies: common.frequencies,
    relatives: common.evidence.relatives,
    lessons: scored.lessons,
    standalone: setting.attested?.standalone ?? new Map(),
    threshold,
    least: leastRare,
  });

  function* entries(): Generator<Entry> {
    for (const row of rows) {
      if (least && bestFirst(row, least) > 0) return;
      yield entryOf(listingOf(scored, row), setting);
    }
  }
  const runs = await putEntries(context.exchange, 0, entries());
  return {
    rows: rows.length,
    passing: countPassing(rows, threshold),
    runs,
    briefing: randomUUID(),
    threshold,
  };
}
