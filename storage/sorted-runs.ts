import type { Channel, Exchange } from './exchange.ts';

// An external merge sort: each partition is sorted by itself and stored in runs, of which a reader holds one per partition.

const RUN_ITEMS = 2000;

type Runs<Item> = AsyncGenerator<Item[], undefined>;
type Order<Item> = (a: Item, b: Item) => number;

export async function putSorted<Item>(
  exchange: Exchange,
  to: Channel<Item[]>,
  partition: number,
  sorted: Item[],
): Promise<void> {
  for (let part = 0; part * RUN_ITEMS < sorted.length; part++)
    await exchange.put(to, sorted.slice(part * RUN_ITEMS, (part + 1) * RUN_ITEMS), { partition, part });
}

/** The first `most` items of all partitions together, in batches. */
export async function* mergeSorted<Item>(
  exchange: Exchange,
  from: Channel<Item[]>,
  partitions: number,
  order: Order<Item>,
  most = Number.POSITIVE_INFINITY,
): Runs<Item> {
  const sources = Array.from({ length: partitions }, (_, partition) => exchange.parts(from, partition));
  let left = most;
  for await (const run of mergeRuns(sources, order)) {
    yield run.slice(0, left);
    left -= run.length;
    if (left <= 0) return;
  }
}

export function mergeRuns<Item>(sources: readonly Runs<Item>[], order: Order<Item>): Runs<Item> {
  const middle = sources.length >> 1;
  if (middle === 0) return sources[0];
  return merge(mergeRuns(sources.slice(0, middle), order), mergeRuns(sources.slice(middle), order), order);
}

async function* merge<Item>(first: Runs<Item>, second: Runs<Item>, order: Order<Item>): Runs<Item> {
  let a = (await first.next()).value;
  let b = (await second.next()).value;
  while (a && b) {
    const run: Item[] = [];
    let i = 0;
    let j = 0;
    while (i < a.length && j < b.length) run.push(order(a[i], b[j]) < 0 ? a[i++] : b[j++]);
    yield run;
    a = i < a.length ? a.slice(i) : (await first.next()).value;
    b = j < b.length ? b.slice(j) : (await second.next()).value;
  }
  const rest = a ?? b;
  if (rest) yield rest;
  yield* a ? first : second;
}
