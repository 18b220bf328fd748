import { inBatches } from '../../core/collections/batches.ts';
import { compareText } from '../../core/text/compare.ts';
import { spellingOfRow } from '../../core/weighting/scored-row.ts';
import { bestFirst, type Standing } from '../../core/weighting/standing.ts';
import { countPassing } from '../../core/weighting/survey.ts';
import { decodeTerm, encodeTerm } from '../../storage/codecs/terms.ts';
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
  RANK_PARTITIONS,
  STRAYS,
  type Stray,
  SURVEY,
} from './channels.ts';
import { listedOfRow, listedTerm, outlineOf } from './listing.ts';
import { rankCommon } from './survey-candidates.ts';

const BATCH_TERMS = 500;

/** A job's ranking. Its two views list the same rows, best first, in batches. Only a detailed one has outlines. */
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
  const partitions = await context.outputs(RANK_PARTITIONS);
  const tallies = [...(await context.outputs(SURVEY)), ...partitions];
  if (tallies.length === 0) return rankHere(context, source, lengthFor);

  const cutoff = tallies.reduce((sum, { passing }) => sum + passing, 0);
  const lastRare = keep === 'all' ? Math.max(cutoff, keepRare) : Infinity;
  async function* kept<Row, Item>(
    from: Channel<Placed<Row>[]>,
    itemOf: (row: Row, score: number) => Item,
  ): AsyncGenerator<Item[]> {
    const sources = partitions.map(async function* (
      { runs },
      partition,
    ): AsyncGenerator<(Standing & { row: Row })[], undefined> {
      for (let part = 0; part < runs; part++) {
        const run = await context.exchange.get(from, { partition, part });
        yield run.map(([score, best, key, form, isRare, row]) => ({ score, best, key, form, isRare, row }));
      }
    });
    let rank = 0;
    for await (const run of mergeRuns(sources, bestFirst)) {
      const items: Item[] = [];
      for (const { score, isRare, row } of run) {
        if (rank >= lengthFor(cutoff) || (isRare && rank >= lastRare)) continue;
        items.push(itemOf(row, score));
        rank++;
      }
      yield items;
      if (rank >= lengthFor(cutoff)) return;
    }
  }
  return {
    total: tallies.reduce((sum, { rows }) => sum + rows, 0),
    cutoff,
    outlines: () => kept(OUTLINES, (outline) => outline),
    async *terms() {
      const join = strayJoiner((await context.exchange.gather(STRAYS)).flat());
      yield* kept(LISTED, (row, score) => join(listedOfRow(row, score)));
    },
  };
}

/** Gives a term the strays that belong to it. Their texts are not known here, so its own count stands unless theirs is higher. */
function strayJoiner(strays: Stray[]): (term: ListedTerm) => ListedTerm {
  const byHome = new Map<string, Stray[]>();
  for (const stray of strays.sort((a, b) => compareText(a.variants[0].form, b.variants[0].form)))
    byHome.set(stray.home, [...(byHome.get(stray.home) ?? []), stray]);
  return (listed) => {
    if (!listed.forms.split('\n').some((form) => byHome.has(form))) return listed;
    const term = decodeTerm(listed);
    for (const { variants, documents, partition } of term.variants.flatMap(
      ({ form }) => byHome.get(form) ?? [],
    )) {
      term.documents = Math.max(term.documents, documents);
      for (const variant of variants) {
        term.frequency += variant.frequency;
        term.variants.push(variant);
        term.partitions.push(partition);
      }
    }
    return { ...encodeTerm(term), headKeys: listed.headKeys };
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
  const listings = rows.slice(0, lengthFor(cutoff)).map((ranked) => {
    const row = scored.withFigures(ranked);
    return { row, spelling: spellingOfRow(row, setting.background, context.options.forms) };
  });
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
