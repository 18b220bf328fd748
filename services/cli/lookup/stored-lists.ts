import type { Row } from '../../../formats/exports/cells.ts';
import { route } from '../client/api-client.ts';
import { deleteStored } from '../client/confirm.ts';
import { withApi, withWorkers } from '../client/connect.ts';
import type { DeletionFlags, ServerFlags, WorkFlags } from '../client/flags.ts';
import { runJob } from '../client/run-job.ts';
import type { OutputFlags } from '../flags.ts';
import { counted, inform } from '../messages.ts';
import { writeRows } from '../output.ts';
import { uploadFile } from '../workspace/stored.ts';
import type { MatchingFlags, TermFileFlags } from './flags.ts';
import { readMatching, uploadable } from './term-files.ts';

export async function addList(
  name: string,
  path: string,
  flags: WorkFlags & TermFileFlags & MatchingFlags & { replace?: boolean },
): Promise<void> {
  const { lang: language, replace, column, sheet, encoding } = flags;
  const file = await uploadable(path);
  const settings = { name, language, replace, column, sheet, encoding, ...(await readMatching(flags)) };
  const stored = await withWorkers(flags, async (api) => {
    const options = { ...settings, file: await uploadFile(api, file) };
    return runJob<{ terms: number }>(api, { type: 'term-list', options }, flags);
  });
  if (!flags.quiet) inform(`Stored "${name}", with ${counted(stored.terms, 'term')}.`);
}

export function showLists(flags: ServerFlags & OutputFlags): Promise<void> {
  const columns = ['name', 'language', 'terms', 'updatedAt'];
  return withApi(flags, (api) => writeRows(columns, api.list<Row>('/v1/term-lists'), flags));
}

export async function deleteList(name: string, flags: DeletionFlags): Promise<void> {
  await deleteStored<{ terms: number }>(
    route`/v1/term-lists/${name}`,
    flags,
    ({ terms }) => `Delete the term list "${name}" for good, with its ${counted(terms, 'term')}?`,
  );
  inform(`Deleted "${name}".`);
}
