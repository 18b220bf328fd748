import { hashText } from '../../../core/hash.ts';
import { commonestFirst, countMatches, type MatchCount, MatchTotals } from '../../../core/patterns/counts.ts';
import { channel } from '../../../storage/exchange.ts';
import { mergeSorted, putSorted } from '../../../storage/sorted-runs.ts';
import type { TaskContext } from '../../contract/definition.ts';
import { upTo } from '../../contract/partitions.ts';
import { type ResultFile, writeResultFile } from '../../contract/result-file.ts';
import type { ShardBatch } from '../../indexing/batches.ts';
import { matcherFor, type PatternOptions } from './options.ts';

type Context = TaskContext<PatternOptions>;

const MATCHES = channel<{ splitText: string | null; counts: MatchCount[] }>('matches');
const TOTALS = channel<MatchCount[]>('totals');

export async function matchShards({ shards, exchange, options }: Context, batch: ShardBatch): Promise<void> {
  const matcher = await matcherFor(options);
  for (const [i, { id, splitText }] of batch.shards.entries()) {
    const shares = upTo(batch.partitions).map(() => ({ splitText, counts: [] as MatchCount[] }));
    for (const count of countMatches(await shards.stream(id), matcher, options.lemmas ? 'lemma' : 'form')) {
      shares[hashText(count.text) % batch.partitions].counts.push(count);
    }
    await exchange.shuffle(MATCHES, batch.first + i, shares);
  }
}

export async function totalPartition({ exchange, options }: Context, partition: number): Promise<void> {
  const totals = new MatchTotals();
  for await (const { counts, splitText } of exchange.parts(MATCHES, partition)) totals.add(counts, splitText);
  await putSorted(exchange, TOTALS, partition, totals.ranked(options));
}

export function writeMatches({ exchange, files, options }: Context, partitions: number): Promise<ResultFile> {
  return writeResultFile(
    files,
    'matches.jsonl',
    mergeSorted(exchange, TOTALS, partitions, commonestFirst, options.top),
  );
}
