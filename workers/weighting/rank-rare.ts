import { inBatches } from '../../core/batches.ts';
import { AttestedPhrases } from '../../core/terms/bracketing/evidence.ts';
import { groupsIn } from '../../core/terms/candidates/table.ts';
import { type FilterSummary, mergeSummaries } from '../../core/terms/rules/summary.ts';
import { rareSets } from '../../core/weighting/candidate-set.ts';
import { Evidence } from '../../core/weighting/features/evidence.ts';
import { ScoredSet } from '../../core/weighting/rank.ts';
import { bestFirst } from '../../core/weighting/standing.ts';
import { countPassing } from '../../core/weighting/survey.ts';
import type { TaskContext } from '../contract/definition.ts';
import type { TermOptions } from '../extraction/options.ts';
import type { CandidateSource } from '../extraction/source.ts';
import { RULES_LOG } from '../filtering/channels.ts';
import type { PartitionInput } from '../filtering/division.ts';
import { filtersOf } from '../filtering/filters.ts';
import { withBriefing } from './briefing.ts';
import { SURVEY, type Tally } from './channels.ts';
import { rankSettings } from './common.ts';
import { storedIdf } from './idf.ts';
import { type Entry, entryOf, listingOf, putEntries } from './listing.ts';

/** Few enough for their objects to stay in the processor's cache, and to die young. */
const BATCH_GROUPS = 1000;

/** Filters and scores a partition's rare candidates, and lists those that may be kept. */
export async function rankRareCandidates<Options extends TermOptions>(
  context: TaskContext<Options>,
  source: CandidateSource<Options>,
  input: PartitionInput,
): Promise<Tally & { summary: FilterSummary | null }> {
  const { exchange, options } = context;
  const { partition, partitions } = input;
  const [{ briefing }] = await context.outputs(SURVEY);
  const { tables, language } = await source.partition(context, partition);
  const { isRare, apply } = await filtersOf(context, language, input);
  const settings = await rankSettings(context, source);

  return withBriefing(
    context,
    briefing,
    async ({ background, relatives, lessons, standalone, threshold, least }) => {
      const attested = source.isDetailed(options) ? new AttestedPhrases(options.known, standalone) : undefined;
      const setOf = rareSets(background);
      const entries: Entry[] = [];
      const summaries: FilterSummary[] = [];
      let [rows, passing, log] = [0, 0, ''];
      for (const batch of inBatches(groupsIn(tables, isRare), BATCH_GROUPS)) {
        const filtered = apply(batch);
        const idf = await storedIdf(context, filtered.groups);
        const scored = new ScoredSet(
          new Evidence(setOf(filtered.groups), relatives),
          { ...settings, idf },
          lessons,
        );
        const ranked = scored.rows(threshold);
        for (const row of ranked) {
          if (!least || bestFirst(row, least) <= 0)
            entries.push(entryOf(listingOf(scored, row), { language, partitions, attested }));
        }
        rows += ranked.length;
        passing += countPassing(ranked, threshold);
        log += filtered.log;
        if (filtered.summary) summaries.push(filtered.summary);
      }
      if (log) await exchange.put(RULES_LOG, log, { partition: 1, part: partition });
      entries.sort((a, b) => bestFirst(a.standing, b.standing));
      const runs = await putEntries(exchange, 1 + partition, entries);
      return { rows, passing, runs, summary: options.rules ? mergeSummaries(summaries) : null };
    },
  );
}
