import type { CorpusFlags } from '../client/flags.ts';
import type { Workspace } from './workspace.ts';

/** The flags that name something stored, beside the corpus itself. */
interface StoredNames {
  reference?: string;
  dfSource?: string;
  list?: string;
  storedTermbase?: string;
  dictionary?: string;
}

/** Runs `use` on the corpus that a command's arguments name. One that names nothing stored needs no database. */
export async function withWorkspace<Result>(
  paths: string[],
  flags: CorpusFlags & StoredNames,
  use: (workspace: Workspace) => Promise<Result>,
): Promise<Result> {
  const { corpus, server, reference, dfSource, list, storedTermbase, dictionary } = flags;
  if ((corpus ?? server ?? reference ?? dfSource ?? list ?? storedTermbase ?? dictionary) === undefined)
    return (await import('./local.ts')).withLocalCorpus(paths, flags, use);
  const { storedWorkspace, withStoredCorpus } = await import('./stored.ts');
  return withStoredCorpus(paths, flags, (api, name) => use(storedWorkspace(api, name, flags)));
}
