import { writeBlob } from '../../../db/jobs/files.ts';
import type { JobContext } from '../../contract/definition.ts';

export interface ResultFile {
  /** The id of a file of JSON Lines, to fetch from /v1/files. It lasts as long as the job's record. */
  file: string;
  rows: number;
}

export async function writeResultFile(
  { sql, jobId }: JobContext<unknown>,
  name: string,
  batches: AsyncIterable<object[]>,
): Promise<ResultFile> {
  let rows = 0;
  async function* lines(): AsyncGenerator<string> {
    for await (const batch of batches) {
      rows += batch.length;
      yield batch.map((row) => `${JSON.stringify(row)}\n`).join('');
    }
  }
  const { id } = await writeBlob(sql, name, lines(), { jobId });
  return { file: id, rows };
}
