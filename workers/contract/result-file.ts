import type { FileRecord, FileStore } from '../../storage/files.ts';

export interface ResultFile {
  /** The id of a file of JSON Lines, to fetch from /v1/files. It lasts as long as the job's record. */
  file: string;
  rows: number;
}

export async function writeJsonLines(
  files: FileStore,
  name: string,
  batches: AsyncIterable<object[]> | Iterable<object[]>,
): Promise<{ file: FileRecord; rows: number }> {
  let rows = 0;
  async function* lines(): AsyncGenerator<string> {
    for await (const batch of batches) {
      rows += batch.length;
      yield batch.map((row) => `${JSON.stringify(row)}\n`).join('');
    }
  }
  return { file: await files.write(name, lines()), rows };
}

export async function writeResultFile(
  files: FileStore,
  name: string,
  batches: AsyncIterable<object[]>,
): Promise<ResultFile> {
  const { file, rows } = await writeJsonLines(files, name, batches);
  return { file: file.id, rows };
}
