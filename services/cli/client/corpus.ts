import { randomUUID } from 'node:crypto';
import { ConflictError, InputError, UsageError } from '../../../core/errors.ts';
import { checkLanguage } from '../../../core/text/language-code.ts';
import { inputFile } from '../../../formats/io/find-files.ts';
import { type InputFile, readHead } from '../../../formats/io/input-file.ts';
import type { Addition } from '../../api/add-documents.ts';
import { counted, inform, warn } from '../messages.ts';
import { documentsAt } from '../protected-files.ts';
import { type ApiClient, route } from './api-client.ts';
import { withWorkers } from './connect.ts';
import type { CorpusFlags } from './flags.ts';

const FILES_PER_REQUEST = 500;

/**
 * Runs `use` on the corpus that `--corpus` names, with the files at `paths` added to it. Without `--corpus` it is a
 * temporary one, deleted afterwards.
 */
export async function withCorpus<Result>(
  paths: string[],
  flags: CorpusFlags,
  use: (api: ApiClient, corpus: string) => Promise<Result>,
): Promise<Result> {
  if (paths.length === 0 && flags.corpus === undefined)
    throw new UsageError('name files or folders, or a stored --corpus');
  const language = flags.lang === undefined ? undefined : checkLanguage(flags.lang);
  const files = await readableFiles(paths);
  const tagger = flags.tagger === undefined ? undefined : await inputFile(flags.tagger);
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

/** Looks before any database is started. A file that cannot be opened is reported, and the rest go on. */
async function readableFiles(paths: string[]): Promise<InputFile[]> {
  const files: InputFile[] = [];
  const errors: InputError[] = [];
  for await (const file of documentsAt(paths)) {
    try {
      await readHead(file, 1);
      files.push(file);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.push(error);
    }
  }
  const fatal =
    paths.length > 0 && files.length === 0
      ? (errors.pop() ?? new InputError('holds no files', { file: paths.join(', ') }))
      : undefined;
  for (const error of errors) warn(`${error.location.file}: skipped: ${error.reason}`);
  if (fatal) throw fatal;
  const mayBeTreebank = files.some(({ name }) => /\.([wmat]|xml|pml)(\.gz)?$/.test(name));
  return mayBeTreebank
    ? (await import('../../../formats/treebanks/companions.ts')).withCompanions(files)
    : files;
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
  const { encoding, column, sheet, tagset, replace } = flags;
  let known = 0;
  for (let from = 0; from < files.length; from += FILES_PER_REQUEST) {
    const batch = files.slice(from, from + FILES_PER_REQUEST);
    const query = { encoding, column, sheet, tagset, replace };
    const { items } = await api.upload<{ items: Addition[] }>(
      route`/v1/corpora/${corpus}/documents`,
      batch,
      query,
    );
    for (const { name, status, message } of items) {
      if (message) warn(`${name}: ${status === 'added' ? '' : 'skipped: '}${message}`);
      else if (status === 'duplicate') known++;
    }
  }
  if (known > 0 && !flags.quiet)
    inform(`Skipped ${counted(known, 'document')} that the corpus holds already.`);
}
