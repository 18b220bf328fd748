import { inBatches } from '../../core/collections/batches.ts';
import { findIn } from '../../core/collections/string-index.ts';
import { AttestedPhrases } from '../../core/terms/bracketing/evidence.ts';
import { groupsIn } from '../../core/terms/candidates/table.ts';
import { type FilterSummary, mergeSummaries } from '../../core/terms/rules/summary.ts';
import { rareSets } from '../../core/weighting/candidate-set.ts';
import { Evidence } from '../../core/weighting/features/evidence.ts';
import { ScoredSet } from '../../core/weighting/rank.ts';
import { rowsOfTable, type ScoredRow, spellingOfRow } from '../../core/weighting/scored-row.ts';
import { bestFirst } from '../../core/weighting/standing.ts';
import type { TaskContext } from '../contract/definition.ts';
import type { TermOptions } from '../extraction/options.ts';
import type { CandidateSource } from '../extraction/source.ts';
import { RULES_LOG } from '../filtering/channels.ts';
import type { PartitionInput } from '../filtering/division.ts';
import { filtersOf } from '../filtering/filters.ts';
import { type ReadBriefing, withBriefing } from './briefing.ts';
import { COMMON_ROWS, type PartitionTally, STRAYS, type Stray, SURVEY } from './channels.ts';
import { rankSettings } from './common.ts';
import { storedIdf } from './idf.ts';
import { type Listing, putListings } from './listing.ts';

/** Few enough for their objects to stay in the processor's cache, and to die young. */
const BATCH_GROUPS = 1000;

/** Scores a partition's rare candidates, and makes terms of those that may be kept and of a share of the common rows. */
export async function rankPartition<Options extends TermOptions>(
  context: TaskContext<Options>,
  source: CandidateSource<Options>,
  input: PartitionInput,
): Promise<PartitionTally> {
  const { exchange, options } = context;
  const { partition, partitions } = input;
  const [{ briefing: id }] = await context.outputs(SURVEY);
  return withBriefing(context, id, async (briefing) => {
    const { background, standalone } = briefing;
    const { listings, ...tally } = await scoreRare(context, source, input, briefing);
    for (const row of rowsOfTable(await exchange.get(COMMON_ROWS, { part: partition })))
      listings.push({ row, spelling: spellingOfRow(row, background, options.forms) });
    listings.sort((a, b) => bestFirst(a.row, b.row));
    const attested = source.isDetailed(options) ? new AttestedPhrases(options.known, standalone) : undefined;
    return {
      ...tally,
      runs: await putListings(exchange, partition, listings, {
        background,
        partitions,
        attested,
        keepsExactFigures: context.rankings.keepsExactFigures,
      }),
    };
  });
}

async function scoreRare<Options extends TermOptions>(
  context: TaskContext<Options>,
  source: CandidateSource<Options>,
  input: PartitionInput,
  { background, relatives, lessons, threshold, least, isPassing }: ReadBriefing,
): Promise<Omit<PartitionTally, 'runs'> & { listings: Listing[] }> {
  const { exchange, options } = context;
  const { partition } = input;
  const { tables, language } = await source.partition(context, partition);
  const { isRare, apply } = await filtersOf(context, language, input);
  const settings = await rankSettings(context, source);
  const { keep } = await source.wanted(context);
  const setOf = rareSets(background);
  const listings: Listing[] = [];
  const strays: Stray[] = [];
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
    for (const ranked of scored.rows(threshold)) {
      const passes = ranked.best >= threshold;
      const isStored =
        keep === 'all' && ranked.row.variants[0].candidate.groupFrequency >= input.storedFrequency;
      const isWanted = isStored || !least || bestFirst(ranked, least) <= 0;
      rows++;
      if (!passes && !isWanted) continue;
      const row = scored.withFigures(ranked);
      row.isRare = !isStored;
      const spelling = spellingOfRow(row, background, options.forms);
      const home = spelling.text.toLowerCase();
      if (passes && isPassing[findIn(background.places, home)]) strays.push(strayOf(row, home, partition));
      else {
        if (passes) passing++;
        if (isWanted) listings.push({ row, spelling });
      }
    }
    log += filtered.log;
    if (filtered.summary) summaries.push(filtered.summary);
  }
  if (log) await exchange.put(RULES_LOG, log, { partition: 1, part: partition });
  if (strays.length > 0) await exchange.put(STRAYS, strays, { part: partition });
  return {
    rows: rows - strays.length,
    passing,
    listings,
    summary: options.rules ? mergeSummaries(summaries) : null,
  };
}

function strayOf({ variants, documents }: ScoredRow, home: string, partition: number): Stray {
  return {
    home,
    partition,
    documents,
    variants: variants.map(({ form, text, frequency }) => ({ form, text, frequency })),
  };
}
