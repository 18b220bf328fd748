import type { z } from 'zod';
import type { Database } from '../../../db/client.ts';
import { analyseTermbases, importEntries } from '../../../db/termbases/import.ts';
import { ensureTermbase, lockTermbase } from '../../../db/termbases/termbases.ts';
import type { InputFile } from '../../../formats/io/input-file.ts';
import { readTermbase, type TermbaseFile } from '../../../formats/termbases/read.ts';
import type { importQuery, importSchema } from './schemas.ts';

type Report = z.infer<typeof importSchema>;

const SAMPLE_ENTRIES = 10;
const MANY_ENTRIES = 1000;

/** Ends the transaction of a preview. */
class Rollback extends Error {}

/** Merges all of the files into a termbase, each as a change of its own, or none if one cannot be read. */
export async function importFiles(
  database: Database,
  { name, author }: { name: string; author: string },
  files: AsyncIterable<InputFile>,
  { dryRun, overwrite, ...options }: z.infer<typeof importQuery>,
): Promise<Report[]> {
  const read: (TermbaseFile & { file: string })[] = [];
  for await (const file of files) read.push({ file: file.name, ...(await readTermbase(file, options)) });

  const reports: Report[] = [];
  const importing = database.begin(async (sql) => {
    const { id } = await ensureTermbase(sql, name);
    await lockTermbase(sql, id);
    for (const { entries, ...about } of read) {
      const source = { entries, columns: about.table?.columns };
      // A preview needs to write only what the next file is compared with.
      const isSaved = !dryRun || reports.length < read.length - 1;
      const {
        revised: _,
        change,
        ...outcome
      } = await importEntries({ sql, termbaseId: id, author }, about.file, source, { overwrite, isSaved });
      reports.push({
        ...about,
        ...outcome,
        sample: entries.slice(0, SAMPLE_ENTRIES),
        change: dryRun ? null : change,
      });
    }
    if (dryRun) throw new Rollback();
  });
  await importing.catch((error: unknown) => {
    if (!(error instanceof Rollback)) throw error;
  });
  if (!dryRun && reports.some(({ added }) => added >= MANY_ENTRIES)) await analyseTermbases(database);
  return reports;
}
