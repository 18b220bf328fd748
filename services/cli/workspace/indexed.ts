import { NotFoundError } from '../../../core/errors.ts';
import type { NgramOptions } from '../../../workers/indexing/ngrams/stages.ts';
import { type ApiClient, route } from '../client/api-client.ts';
import { withApi } from '../client/connect.ts';
import type { CorpusFlags } from '../client/flags.ts';
import { runJob } from '../client/run-job.ts';
import { withWorkspace } from './open.ts';
import { storedWorkspace, withStoredCorpus } from './stored.ts';
import type { Workspace } from './workspace.ts';

/** The name of the corpus if the command only reads a stored one, which then needs no workers. */
export function storedCorpus(paths: string[], flags: CorpusFlags): string | undefined {
  return paths.length === 0 && flags.workers === undefined && flags.lang === undefined
    ? flags.corpus
    : undefined;
}

/**
 * Runs a query on a corpus, which is indexed first if files are added or it never was. A query that lists n-grams
 * gives `ngrams`, with which a temporary corpus is indexed.
 */
export async function withIndexedStoredCorpus(
  paths: string[],
  flags: CorpusFlags,
  ngrams: NgramOptions | undefined,
  query: (api: ApiClient, corpus: string) => Promise<void>,
): Promise<void> {
  const stored = storedCorpus(paths, flags);
  const queryIfIndexed = async (api: ApiClient): Promise<boolean> => {
    const path = route`/v1/corpora/${stored ?? ''}`;
    const { words } = await api.get<{ words: number }>(path);
    if (words === 0 || (ngrams && !(await hasNgrams(api, path)))) return false;
    await query(api, stored ?? '');
    return true;
  };
  if (stored !== undefined && (await withApi(flags, queryIfIndexed))) return;
  await withStoredCorpus(paths, flags, async (api, corpus) => {
    await runJob(api, { type: 'index', corpus, options: flags.corpus === undefined ? ngrams : {} }, flags);
    await query(api, corpus);
  });
}

/** The same for a query that can also do without a database. */
export function withIndexedCorpus(
  paths: string[],
  flags: CorpusFlags,
  ngrams: NgramOptions | undefined,
  query: (workspace: Workspace) => Promise<void>,
): Promise<void> {
  if (flags.corpus !== undefined)
    return withIndexedStoredCorpus(paths, flags, ngrams, (api, corpus) =>
      query(storedWorkspace(api, corpus, flags)),
    );
  return withWorkspace(paths, flags, async (workspace) => {
    await workspace.run('index', ngrams ?? {});
    await query(workspace);
  });
}

function hasNgrams(api: ApiClient, corpusPath: string): Promise<boolean> {
  return api.get(`${corpusPath}/ngrams`, { limit: 1 }).then(
    () => true,
    (error) => (error instanceof NotFoundError ? false : Promise.reject(error)),
  );
}
