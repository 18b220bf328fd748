import { pack, unpack } from '../../storage/codecs/packed.ts';
import type { Sql } from '../client.ts';
import { copyBinaryRows, uuidBytes } from '../copy.ts';

/** Where a value lies within a job. A map task writes its own `part` of every `partition`. */
export interface ScratchKey {
  name: string;
  partition?: number;
  part?: number;
}

const COLUMNS = ['job_id', 'name', 'partition', 'part', 'data'];

export function putScratch(sql: Sql, jobId: string, key: ScratchKey, value: unknown): Promise<void> {
  return copyBinaryRows(sql, 'scratch', COLUMNS, [
    [uuidBytes(jobId), key.name, key.partition ?? 0, key.part ?? 0, pack(value)],
  ]);
}

/** A map task's `part` of each partition, in the order of the partitions. */
export function dealScratch(
  sql: Sql,
  jobId: string,
  name: string,
  part: number,
  values: unknown[],
): Promise<void> {
  const rows = values.map((value, partition) => [uuidBytes(jobId), name, partition, part, pack(value)]);
  return copyBinaryRows(sql, 'scratch', COLUMNS, rows);
}

export async function getScratch<Value>(sql: Sql, jobId: string, key: ScratchKey): Promise<Value> {
  const [row] = await sql<{ data: Buffer }[]>`
    select data from scratch
    where job_id = ${jobId} and name = ${key.name} and partition = ${key.partition ?? 0} and part = ${key.part ?? 0}`;
  if (!row) throw new Error(`the job has no intermediate result ${JSON.stringify(key)}`);
  return unpack(row.data);
}

/** The parts of one partition, in order, one at a time. */
export async function* scratchParts<Value>(
  sql: Sql,
  jobId: string,
  name: string,
  partition = 0,
): AsyncGenerator<Value> {
  const parts = await sql<{ part: number }[]>`
    select part from scratch where job_id = ${jobId} and name = ${name} and partition = ${partition} order by part`;
  for (const { part } of parts) yield await getScratch<Value>(sql, jobId, { name, partition, part });
}

/** Without a name, deletes all the job has. */
export async function deleteScratch(sql: Sql, jobId: string, name?: string): Promise<void> {
  await sql`delete from scratch where job_id = ${jobId} ${name === undefined ? sql`` : sql`and name = ${name}`}`;
}
