import { randomUUID } from 'node:crypto';
import { ConflictError, UsageError } from '../../../core/errors.ts';
import type { InputFile } from '../../../formats/io/input-file.ts';
import type { NgramCount } from '../../../storage/ngrams.ts';
import type { Addition } from '../../../workers/indexing/add-documents.ts';
import { collectSeldom } from '../../../workers/runners/v8-flags.ts';
import { type ApiClient, type Query, route } from '../client/api-client.ts';
import { withWorkers } from '../client/connect.ts';
import type { CorpusFlags } from '../client/flags.ts';
import { runJob } from '../client/run-job.ts';
import { corpusInputs, reportAdditions } from './inputs.ts';
import type { Workspace } from './workspace.ts';

const FILES_PER_REQUEST = 500;

/**
 * Runs `use` on the corpus that `--corpus` names, with the files at `paths` added to it. Without `--corpus` it is a
 * temporary one, deleted afterwards.
 */
export async function withStoredCorpus<Result>(
  paths: string[],
  flags: CorpusFlags,
  use: (api: ApiClient, corpus: string) => Promise<Result>,
): Promise<Result> {
  const { language, files, tagger } = await corpusInputs(paths, flags);
  const name = flags.corpus ?? `temporary-${randomUUID()}`;
  const temporary = flags.corpus === undefined;

  return withWorkers(flags, async (api) => {
    try {
      await openCorpus(api, { name, language, temporary }, files.length > 0);
      if (tagger) await api.upload(route`/v1/corpora/${name}/tagger`, [tagger], {}, 'PUT');
      await upload(api, name, files, flags);
      return await use(api, name);
    } finally {
      // If this fails, the server deletes the corpus later by itself.
      if (temporary) await api.regardless.delete(route`/v1/corpora/${name}`).catch(() => {});
    }
  });
}

async function openCorpus(
  api: ApiClient,
  corpus: { name: string; language?: string; temporary: boolean },
  create: boolean,
): Promise<void> {
  try {
    if (create) return void (await api.post('/v1/corpora', corpus));
  } catch (error) {
    if (!(error instanceof ConflictError)) throw error;
  }
  const { language } = await api.get<{ language: string | null }>(route`/v1/corpora/${corpus.name}`);
  if (corpus.language === undefined || corpus.language === language) return;
  if (language === null)
    return void (await api.put(route`/v1/corpora/${corpus.name}/language`, { language: corpus.language }));
  throw new UsageError(
    `corpus "${corpus.name}" is in ${language}, not ${corpus.language}: leave out --lang, or name another corpus`,
  );
}

async function upload(api: ApiClient, corpus: string, files: InputFile[], flags: CorpusFlags): Promise<void> {
  const { encoding, column, sheet, tagset, allText, replace } = flags;
  const additions: Addition[] = [];
  for (let from = 0; from < files.length; from += FILES_PER_REQUEST) {
    const batch = files.slice(from, from + FILES_PER_REQUEST);
    const query = { encoding, column, sheet, tagset, allText, replace };
    const { items } = await api.upload<{ items: Addition[] }>(
      route`/v1/corpora/${corpus}/documents`,
      batch,
      query,
    );
    for (const item of items) additions.push(item);
  }
  reportAdditions(additions, flags);
}

export function storedWorkspace(api: ApiClient, corpus: string, flags: CorpusFlags): Workspace {
  const path = route`/v1/corpora/${corpus}`;
  async function* download(from: string, query?: Query): AsyncGenerator<Uint8Array> {
    // Without --server, the export is made in this process.
    collectSeldom();
    yield* await api.download(from, query);
  }
  return {
    run: (type, options) => runJob(api, { type, corpus, options }, flags),
    addFile: (file) => uploadFile(api, file),
    file: (id) => download(route`/v1/files/${id}`),
    deleteFile: (id) => api.delete(route`/v1/files/${id}`),
    terms: (request) => download(`${path}/terms/export`, { ...request }),
    yatea: (request) => download(`${path}/terms/yatea`, { ...request }),
    glossary: (request) => download(`${path}/glossary/export`, { ...request }),
    memory: (request) => download(`${path}/memory/export`, { ...request }),
    concordance: (query, most) => api.list(`${path}/concordance`, { ...query }, most),
    ngrams: (filter, most) => api.list(`${path}/ngrams`, { ...filter }, most),
    countPhrases: async (phrases) =>
      (await api.post<{ items: NgramCount[] }>(`${path}/ngrams/lookup`, { phrases })).items,
  };
}

/** Returns the id by which a job's options name the file. */
export async function uploadFile(api: ApiClient, file: InputFile): Promise<string> {
  return (await api.upload<{ items: { id: string }[] }>('/v1/files', [file])).items[0].id;
}
