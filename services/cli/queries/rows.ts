import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { inputFile } from '../../../formats/io/find-files.ts';
import type { ResultFile } from '../../../workers/contract/result-file.ts';
import { fromEach } from '../files/flag-files.ts';
import { warn } from '../messages.ts';
import type { Workspace } from '../workspace/workspace.ts';

export const LOOK_UP_BATCH = 1000;

/** The rows of a job's result, whose file is then deleted. */
export async function* resultRows<Row>(workspace: Workspace, { file }: ResultFile): AsyncGenerator<Row> {
  for await (const line of createInterface({ input: Readable.from(workspace.file(file)) }))
    yield JSON.parse(line);
  await workspace.deleteFile(file);
}

/** The words on the command line, then those of lists in any format. */
export async function wordsWithList(words: string[], paths: string[] | undefined): Promise<string[]> {
  if (paths === undefined) return words;
  const { readTermList } = await import('../../../formats/terms/lists/read.ts');
  const listed = await fromEach(paths, async (path) => {
    const file = await inputFile(path);
    return readTermList(file, { warn: (message) => warn(`${file.name}: ${message}`) });
  });
  return words.concat(listed);
}

export function sixPlaces(value: number): number {
  return Number(value.toFixed(6));
}

/** Where no value can be a bound, programs that read the output meet no further column. */
export function withBoundColumn(columns: string[], hasBounds: boolean): string[] {
  return hasBounds ? [...columns, 'lowerBound'] : columns;
}
