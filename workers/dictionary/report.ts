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
import { type Channel, channel } from '../../storage/exchange.ts';
import type { FileRecord } from '../../storage/files.ts';
import { catalogueOf, type TaskContext } from '../contract/definition.ts';
import { writeJsonLines } from '../contract/result-file.ts';
import type { DirectedPartition, Partition } from './inputs.ts';

type Context<Options = unknown> = TaskContext<Options & { dictionaries: string[] }>;

/** The rows are in a file of JSON Lines, which goes when the job does. */
export interface RowsResult {
  file: FileRecord;
  rows: number;
}

type Channels<Item> = Record<DirectedPartition['direction'], Channel<Item[]>>;

const WORDS: Channels<UnambiguousWord> = { forward: channel('forward'), backward: channel('backward') };
const PAIRS: Channels<WordPair> = { forward: channel('forward'), backward: channel('backward') };

export async function comparePartition(
  context: Context,
  { inputs, range }: Partition,
): Promise<PtdComparison> {
  const catalogue = catalogueOf(context);
  return compare(await catalogue.entriesIn(inputs[0], range), await catalogue.entriesIn(inputs[1], range));
}

async function search<Item>(
  context: Context,
  { inputs, range, part, direction }: DirectedPartition,
  channels: Channels<Item>,
  find: (ptd: Ptd, opposite: Ptd) => Item[],
): Promise<void> {
  const catalogue = catalogueOf(context);
  const ptd = await catalogue.entriesIn(inputs[0], range);
  const found = find(ptd, await catalogue.entriesReachedFrom(inputs[1], ptd));
  await context.exchange.put(channels[direction], found, { part });
}

export const ucts = {
  search: (context: Context<ConceptSetOptions>, partition: DirectedPartition): Promise<void> =>
    search(context, partition, WORDS, (ptd, opposite) => unambiguousWords(ptd, opposite, context.options)),
  /** Sets cross partitions, so the unambiguous words, and only they, are held together. */
  async gather({ exchange, files }: Context): Promise<RowsResult> {
    const [forward, backward] = [await exchange.gather(WORDS.forward), await exchange.gather(WORDS.backward)];
    return writeJsonLines(files, 'concept-sets.jsonl', [groupConceptSets(forward.flat(), backward.flat())]);
  },
};

export const bws = {
  search: (context: Context<WordPairOptions>, partition: DirectedPartition): Promise<void> =>
    search(context, partition, PAIRS, (ptd, opposite) => [
      ...directedWordPairs(ptd, opposite, partition.direction, context.options),
    ]),
  gather({ exchange, files }: Context): Promise<RowsResult> {
    async function* pairs(): AsyncGenerator<WordPair[]> {
      yield* exchange.parts(PAIRS.forward);
      yield* exchange.parts(PAIRS.backward);
    }
    return writeJsonLines(files, 'word-pairs.jsonl', pairs());
  },
};
