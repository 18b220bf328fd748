import {
  type ConceptSetOptions,
  groupConceptSets,
  type UnambiguousWord,
  unambiguousWords,
} from '../../core/dictionaries/concept-sets.ts';
import type { Ptd } from '../../core/dictionaries/ptd.ts';
import { compare, type PtdComparison } from '../../core/dictionaries/statistics.ts';
import {
  directedWordPairs,
  type WordPair,
  type WordPairOptions,
} from '../../core/dictionaries/word-pairs.ts';
import { entriesIn, entriesReachedFrom } from '../../db/dictionaries/entries.ts';
import { putScratch, scratchParts } from '../../db/jobs/exchange.ts';
import { writeBlob } from '../../db/jobs/files.ts';
import type { TaskContext } from '../contract/definition.ts';
import type { Partition } from './inputs.ts';
import type { DirectedPartition, RowsResult } from './report-jobs.ts';

type Context<Options = unknown> = TaskContext<Options & { dictionaries: string[] }>;

export async function comparePartition(
  { sql }: Context,
  { inputs, range }: Partition,
): Promise<PtdComparison> {
  return compare(await entriesIn(sql, inputs[0], range), await entriesIn(sql, inputs[1], range));
}

async function search(
  { sql, jobId }: Context,
  { inputs, range, part, direction }: DirectedPartition,
  find: (ptd: Ptd, opposite: Ptd) => object[],
): Promise<void> {
  const ptd = await entriesIn(sql, inputs[0], range);
  const found = find(ptd, await entriesReachedFrom(sql, inputs[1], ptd));
  await putScratch(sql, jobId, { name: direction, part }, found);
}

async function* foundIn<Item>({ sql, jobId }: Context, ...directions: string[]): AsyncGenerator<Item> {
  for (const direction of directions) {
    for await (const items of scratchParts<Item[]>(sql, jobId, direction)) yield* items;
  }
}

async function writeRows(
  { sql, jobId }: Context,
  name: string,
  items: Iterable<object> | AsyncIterable<object>,
): Promise<RowsResult> {
  let rows = 0;
  async function* lines(): AsyncGenerator<string> {
    for await (const item of items) {
      rows++;
      yield `${JSON.stringify(item)}\n`;
    }
  }
  const { id, size } = await writeBlob(sql, name, lines(), { jobId });
  return { file: { id, name, size }, rows };
}

export const ucts = {
  search: (context: Context<ConceptSetOptions>, partition: DirectedPartition): Promise<void> =>
    search(context, partition, (ptd, opposite) => unambiguousWords(ptd, opposite, context.options)),
  /** Sets cross partitions, so the unambiguous words, and only they, are held together. */
  async gather(context: Context): Promise<RowsResult> {
    const [forward, backward]: UnambiguousWord[][] = [[], []];
    for await (const word of foundIn<UnambiguousWord>(context, 'forward')) forward.push(word);
    for await (const word of foundIn<UnambiguousWord>(context, 'backward')) backward.push(word);
    return writeRows(context, 'concept-sets.jsonl', groupConceptSets(forward, backward));
  },
};

export const bws = {
  search: (context: Context<WordPairOptions>, partition: DirectedPartition): Promise<void> =>
    search(context, partition, (ptd, opposite) => [
      ...directedWordPairs(ptd, opposite, partition.direction, context.options),
    ]),
  gather: (context: Context): Promise<RowsResult> =>
    writeRows(context, 'word-pairs.jsonl', foundIn<WordPair>(context, 'forward', 'backward')),
};
