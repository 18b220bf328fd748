import { expiryCutOff } from '../../core/df/stored-frequencies.ts';
import type { ExpiredBatch } from '../../db/df/values.ts';
import { channel } from '../../storage/exchange.ts';
import { catalogueOf, type TaskContext } from '../contract/definition.ts';
import type { PurgeOptions } from './options.ts';

const BATCH_VALUES = 20_000;
const EXPIRED = channel<ExpiredBatch>('expired');

/** Returns the number of batches to remove. A dry run only counts. */
export async function findExpired(context: TaskContext<PurgeOptions>): Promise<number> {
  const catalogue = catalogueOf(context);
  const { sourceId, startedAt, days, dryRun } = await catalogue.purgeRun();
  const batches = await catalogue.expiredBatches(sourceId, expiryCutOff(startedAt, days), BATCH_VALUES);
  if (dryRun) {
    await catalogue.addRemoved(batches.reduce((sum, { size }) => sum + size, 0));
    return 0;
  }
  for (const [part, batch] of batches.entries()) await context.exchange.put(EXPIRED, batch, { part });
  return batches.length;
}

export async function removeBatch(context: TaskContext<PurgeOptions>, part: number): Promise<void> {
  const catalogue = catalogueOf(context);
  const { sourceId, startedAt, days } = await catalogue.purgeRun();
  const batch = await context.exchange.get(EXPIRED, { part });
  await catalogue.addRemoved(await catalogue.deleteExpired(sourceId, expiryCutOff(startedAt, days), batch));
}
