import { hashText } from '../../../core/hash.ts';
import { commonestFirst, countMatches, type MatchCount, MatchTotals } from '../../../core/patterns/counts.ts';
import { loadStream } from '../../../db/corpora/shards.ts';
import { putScratch, scratchParts } from '../../../db/jobs/exchange.ts';
import { type TaskContext, upTo } from '../../contract/definition.ts';
import type { ShardBatch } from './batches.ts';
import { matcherFor, type PatternOptions } from './pattern-options.ts';
import { type ResultFile, writeResultFile } from './result-file.ts';

const RUN_ROWS = 2000;

type Context = TaskContext<PatternOptions>;
type Runs = AsyncGenerator<MatchCount[]>;

interface ShardCounts {
  splitText: string | null;
  counts: MatchCount[];
}

export async function matchShards({ sql, jobId, options }: Context, batch: ShardBatch): Promise<void> {
  const matcher = await matcherFor(options);
  for (const [i, { id, splitText }] of batch.shards.entries()) {
    const shares = upTo(batch.partitions).map((): MatchCount[] => []);
    for (const count of countMatches(await loadStream(sql, id), matcher, options.lemmas ? 'lemma' : 'form')) {
      shares[hashText(count.text) % batch.partitions].push(count);
    }
    for (const [partition, counts] of shares.entries()) {
      if (counts.length === 0) continue;
      const key = { name: 'matches', partition, part: batch.first + i };
      await putScratch(sql, jobId, key, { splitText, counts } satisfies ShardCounts);
    }
  }
}

export async function totalPartition({ sql, jobId, options }: Context, partition: number): Promise<void> {
  const totals = new MatchTotals();
  for await (const { counts, splitText } of scratchParts<ShardCounts>(sql, jobId, 'matches', partition)) {
    totals.add(counts, splitText);
  }
  const ranked = totals.ranked(options);
  for (let part = 0; part * RUN_ROWS < ranked.length; part++) {
    await putScratch(
      sql,
      jobId,
      { name: 'totals', partition, part },
      ranked.slice(part * RUN_ROWS, (part + 1) * RUN_ROWS),
    );
  }
}

/** Merges the partitions' sorted runs, holding one run of each at a time. */
export function writeMatches(context: Context, partitions: number): Promise<ResultFile> {
  const { sql, jobId, options } = context;
  const merged = (from: number, to: number): Runs => {
    if (to - from === 1) return scratchParts(sql, jobId, 'totals', from);
    const middle = (from + to) >> 1;
    return merge(merged(from, middle), merged(middle, to));
  };
  async function* best(): Runs {
    let left = options.top ?? Number.POSITIVE_INFINITY;
    for await (const run of merged(0, partitions)) {
      yield run.slice(0, left);
      left -= run.length;
      if (left <= 0) return;
    }
  }
  return writeResultFile(context, 'matches.jsonl', best());
}

async function* merge(first: Runs, second: Runs): Runs {
  const nextOf = async (runs: Runs): Promise<MatchCount[] | undefined> => (await runs.next()).value;
  let a = await nextOf(first);
  let b = await nextOf(second);
  while (a && b) {
    const run: MatchCount[] = [];
    let i = 0;
    let j = 0;
    while (i < a.length && j < b.length) run.push(commonestFirst(a[i], b[j]) < 0 ? a[i++] : b[j++]);
    yield run;
    a = i < a.length ? a.slice(i) : await nextOf(first);
    b = j < b.length ? b.slice(j) : await nextOf(second);
  }
  const rest = a ?? b;
  if (rest) yield rest;
  yield* a ? first : second;
}
