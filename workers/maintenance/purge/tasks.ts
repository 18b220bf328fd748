import { expiryCutOff } from '../../../core/df/stored-frequencies.ts';
import { addRemoved, purgeRunOf } from '../../../db/df/purge-runs.ts';
import { deleteExpired, type ExpiredBatch, expiredBatches } from '../../../db/df/values.ts';
import { getScratch, putScratch } from '../../../db/jobs/exchange.ts';
import type { TaskContext } from '../../contract/definition.ts';
import type { PurgeOptions } from './job.ts';

const BATCH_VALUES = 20_000;

/** Returns the number of batches to remove. A dry run only counts. */
export async function findExpired({ sql, jobId }: TaskContext<PurgeOptions>): Promise<number> {
  const { sourceId, startedAt, days, dryRun } = await purgeRunOf(sql, jobId);
  const batches = await expiredBatches(sql, sourceId, expiryCutOff(startedAt, days), BATCH_VALUES);
  if (dryRun) {
    await addRemoved(
      sql,
      jobId,
      batches.reduce((sum, { size }) => sum + size, 0),
    );
    return 0;
  }
  for (const [part, batch] of batches.entries())
    await putScratch(sql, jobId, { name: 'expired', part }, batch);
  return batches.length;
}

export async function removeBatch({ sql, jobId }: TaskContext<PurgeOptions>, part: number): Promise<void> {
  const { sourceId, startedAt, days } = await purgeRunOf(sql, jobId);
  const batch = await getScratch<ExpiredBatch>(sql, jobId, { name: 'expired', part });
  await addRemoved(sql, jobId, await deleteExpired(sql, sourceId, expiryCutOff(startedAt, days), batch));
}
