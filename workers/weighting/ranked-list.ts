import { inBatches } from '../../core/batches.ts';
import { bestFirst } from '../../core/weighting/standing.ts';
import { countPassing } from '../../core/weighting/survey.ts';
import type { Channel } from '../../storage/exchange.ts';
import { mergeRuns } from '../../storage/sorted-runs.ts';
import type { TaskContext } from '../contract/definition.ts';
import type { TermOptions } from '../extraction/options.ts';
import type { CandidateSource } from '../extraction/source.ts';
import { forgetBriefing } from './briefing.ts';
import {
  LISTED,
  type ListedTerm,
  OUTLINES,
  type Outline,
  type Placed,
  RANK_RARE,
  SURVEY,
} from './channels.ts';
import { listedTerm, listingOf, outlineOf } from './listing.ts';
import { rankCommon } from './survey-candidates.ts';

const BATCH_TERMS = 500;

/** A job's ranking. Its two views list the same rows, best first, in batches. */
export interface RankedList {
  /** How many were ranked, and how many of those lie above the cut-off. */
  total: number;
  cutoff: number;
  outlines(): AsyncIterable<Outline[]>;
  terms(): AsyncIterable<ListedTerm[]>;
}

/** Merges what `scoringStages` left. If no candidate is rare they left nothing, and it ranks all here. */
export async function rankedList<Options extends TermOptions>(
  context: TaskContext<Options>,
  source: CandidateSource<Options>,
): Promise<RankedList> {
  forgetBriefing();
  const { keep, keepRare } = await source.wanted(context);
  const lengthFor = (cutoff: number) => (keep === 'all' ? Infinity : keep === 'cutoff' ? cutoff : keep);
  const tallies = [...(await context.outputs(SURVEY)), ...(await context.outputs(RANK_RARE))];
  if (tallies.length === 0) return rankHere(context, source, lengthFor);

  const cutoff = tallies.reduce((sum, { passing }) => sum + passing, 0);
  const lastRare = keep === 'all' ? Math.max(cutoff, keepRare) : Infinity;
  async function* kept<Item>(from: Channel<Placed<Item>[]>): AsyncGenerator<Item[]> {
    const sources = tallies.map(async function* (
      { runs },
      partition,
    ): AsyncGenerator<Placed<Item>[], undefined> {
      for (let part = 0; part < runs; part++) yield await context.exchange.get(from, { partition, part });
    });
    let rank = 0;
    for await (const run of mergeRuns(sources, (a, b) => bestFirst(a.standing, b.standing))) {
      const items: Item[] = [];
      for (const { standing, item } of run) {
        if (rank >= lengthFor(cutoff) || (standing.isRare && rank >= lastRare)) continue;
        items.push(item);
        rank++;
      }
      yield items;
      if (rank >= lengthFor(cutoff)) return;
    }
  }
  return {
    total: tallies.reduce((sum, { rows }) => sum + rows, 0),
    cutoff,
    outlines: () => kept(OUTLINES),
    terms: () => kept(LISTED),
  };
}

async function rankHere<Options extends TermOptions>(
  context: TaskContext<Options>,
  source: CandidateSource<Options>,
  lengthFor: (cutoff: number) => number,
): Promise<RankedList> {
  const { survey, setting } = await rankCommon(context, source);
  const { scored, rows, threshold } = survey;
  const cutoff = countPassing(rows, threshold);
  const listings = rows.slice(0, lengthFor(cutoff)).map((row) => listingOf(scored, row));
  return {
    total: rows.length,
    cutoff,
    async *outlines() {
      yield listings.map(outlineOf);
    },
    async *terms() {
      for (const batch of inBatches(listings, BATCH_TERMS))
        yield batch.map((each) => listedTerm(each, setting));
    },
  };
}
