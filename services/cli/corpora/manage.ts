import type { z } from 'zod';
import { NotFoundError } from '../../../core/errors.ts';
import { portablePath } from '../../../core/system/paths.ts';
import type { documentSchema } from '../../api/corpora/schemas.ts';
import { route } from '../client/api-client.ts';
import { confirmDeletion, deleteStored } from '../client/confirm.ts';
import { withApi } from '../client/connect.ts';
import type { DeletionFlags, ServerFlags } from '../client/flags.ts';
import type { OutputFlags } from '../flags.ts';
import { counted, inform } from '../messages.ts';
import { outputFormat, writeRows } from '../output.ts';

export type DocumentView = z.infer<typeof documentSchema>;

export function listCorpora(flags: ServerFlags & OutputFlags): Promise<void> {
  outputFormat(flags);
  const columns = ['name', 'language', 'documents', 'words', 'updatedAt'];
  return withApi(flags, (api) => writeRows(columns, api.list<Record<string, unknown>>('/v1/corpora'), flags));
}

export function showCorpus(name: string, flags: ServerFlags & OutputFlags): Promise<void> {
  outputFormat(flags);
  const columns = ['id', 'name', 'size', 'status', 'language', 'error'];
  return withApi(flags, (api) =>
    writeRows(columns, api.list<DocumentView>(route`/v1/corpora/${name}/documents`), flags),
  );
}

export function removeDocuments(corpus: string, wanted: string[], flags: DeletionFlags): Promise<void> {
  return withApi(flags, async (api) => {
    const documents: DocumentView[] = [];
    for await (const document of api.list<DocumentView>(route`/v1/corpora/${corpus}/documents`))
      documents.push(document);
    const ids = wanted.flatMap((each) => {
      const named = documents.filter(({ name }) => portablePath(name) === portablePath(each));
      const found = named.length > 0 ? named : documents.filter(({ id }) => String(id) === each);
      if (found.length === 0) throw new NotFoundError(`corpus "${corpus}" has no document "${each}"`);
      return found.map(({ id }) => id);
    });
    const count = counted(new Set(ids).size, 'document');
    await confirmDeletion(flags, async () => `Remove ${count} from the corpus "${corpus}" for good?`);
    for (const id of new Set(ids)) await api.delete(route`/v1/corpora/${corpus}/documents/${id}`);
    inform(`Removed ${count}. Results change with the next extract or index.`);
  });
}

export async function deleteCorpus(name: string, flags: DeletionFlags): Promise<void> {
  await deleteStored<{ documents: number }>(
    route`/v1/corpora/${name}`,
    flags,
    ({ documents }) =>
      `Delete the corpus "${name}" for good, with its ${counted(documents, 'document')}, results and decisions?`,
  );
  inform(`Deleted corpus "${name}".`);
}
