import type { Headword, PtdEntry } from '../../core/dictionaries/ptd.ts';
import { hashText } from '../../core/hash.ts';
import { readChosenBatches } from '../../formats/dictionaries/read.ts';
import { channel } from '../../storage/exchange.ts';
import type { TaskContext } from '../contract/definition.ts';
import type { ImportOptions } from './options.ts';
import { storableEntries, storePart } from './store.ts';

// A file may give a headword twice, anywhere, and the last wins. Hashing brings the two into one task.

const ENTRIES = channel<Headword[]>('entries');
const BUCKETS = 128;

/** Spreads the file's entries over the buckets, and returns how many tasks should store them. */
export async function readEntries({
  files,
  exchange,
  options,
  shardTokens,
  warn,
}: TaskContext<ImportOptions>): Promise<number> {
  const file = await files.open(options.file);
  const buckets = new Map<number, Headword[]>();
  let dictionary = 0;
  let heldPairs = 0;
  let flushes = 0;
  async function flush(): Promise<void> {
    for (const [partition, entries] of buckets) {
      await exchange.put(ENTRIES, entries, { partition, part: flushes });
    }
    buckets.clear();
    heldPairs = 0;
    flushes++;
  }

  for await (const batch of readChosenBatches(file, {
    ...options,
    warn: (message) => warn(message, file.name),
  })) {
    if (batch.index !== dictionary) {
      await exchange.delete(ENTRIES);
      buckets.clear();
      [dictionary, heldPairs, flushes] = [batch.index, 0, 0];
    }
    for (const headword of batch.entries) {
      const bucket = hashText(headword[0]) % BUCKETS;
      if (!buckets.get(bucket)?.push(headword)) buckets.set(bucket, [headword]);
      heldPairs += 1 + headword[1].translations.size;
      if (heldPairs >= shardTokens) await flush();
    }
  }
  await flush();
  return Math.min(flushes, BUCKETS);
}

export async function storeEntries(
  context: TaskContext<ImportOptions>,
  { draftId, part, parts }: { draftId: number; part: number; parts: number },
): Promise<void> {
  const ptd = new Map<string, PtdEntry>();
  for (let bucket = part; bucket < BUCKETS; bucket += parts) {
    for await (const entries of context.exchange.parts(ENTRIES, bucket)) {
      for (const [word, entry] of entries) ptd.set(word, entry);
    }
  }
  await storePart(context, draftId, part, storableEntries(context, ptd));
}
