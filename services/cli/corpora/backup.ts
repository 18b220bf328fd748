import type { z } from 'zod';
import { messageOf, TermloomError, UsageError } from '../../../core/errors.ts';
import { inputFile } from '../../../formats/io/find-files.ts';
import type { importedSchema } from '../../api/routes/backups.ts';
import { route } from '../client/api-client.ts';
import { withApi, withWorkers } from '../client/connect.ts';
import type { ServerFlags, WorkFlags } from '../client/flags.ts';
import { runJob } from '../client/run-job.ts';
import { inform, warn } from '../messages.ts';
import { checkWritable, writeOutput } from '../output.ts';

export async function exportCorpus(name: string, flags: ServerFlags & { out?: string }): Promise<void> {
  if (flags.out === undefined && process.stdout.isTTY)
    throw new UsageError('a zip cannot be shown on a terminal; add --out FILE');
  checkWritable(flags.out);
  await withApi(flags, async (api) =>
    writeOutput(await api.download(route`/v1/corpora/${name}/export`), flags.out),
  );
}

export async function importCorpus(path: string, flags: WorkFlags & { name?: string }): Promise<void> {
  const file = await inputFile(path);
  await withWorkers(flags, async (api) => {
    const { items } = await api.upload<{ items: z.infer<typeof importedSchema>[] }>(
      '/v1/corpus-imports',
      [file],
      { name: flags.name },
    );
    const [{ name, jobs }] = items;
    for (const job of jobs) {
      try {
        await runJob(api, { ...job, corpus: name }, flags);
      } catch (error) {
        // A job may name what was not exported, such as a reference corpus. The corpus itself is whole.
        if (api.interrupted.aborted || !(error instanceof TermloomError)) throw error;
        warn(`the results of ${job.type} were not rebuilt: ${messageOf(error)}`);
      }
    }
    if (!flags.quiet) inform(`Imported corpus "${name}".`);
  });
}
