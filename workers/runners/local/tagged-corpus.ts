import { InputError } from '../../../core/errors.ts';
import { describeWarning } from '../../../core/job-warning.ts';
import { primaryLanguage } from '../../../core/text/language-code.ts';
import { type TokenStream, TokenStreamBuilder } from '../../../core/text/token-stream.ts';
import type { InputFile } from '../../../formats/io/input-file.ts';
import { addDocuments } from '../../indexing/add-documents.ts';
import { EmptyCorpusError } from '../../indexing/stages.ts';
import { type LocalRunner, withLocalRunner } from './runner.ts';

export interface TaggingOptions {
  /** For messages. */
  name: string;
  language?: string;
  encoding?: string;
  warn(message: string): void;
}

export interface TaggedCorpus {
  language: string;
  /** By document id. */
  names: Map<number, string>;
  stream: TokenStream;
}

/** Runs the `index` job, and holds its text in memory as one stream. */
export function readTaggedCorpus(
  files: AsyncIterable<InputFile>,
  options: TaggingOptions,
): Promise<TaggedCorpus> {
  return withLocalRunner({}, async (runner) => {
    const { corpus, documents, shards } = runner.storage;
    await index(runner, files, options);
    const all = await documents.list();
    if (all.every(({ error }) => error !== null))
      throw new InputError('holds no readable documents', { file: options.name });
    if (options.language === undefined && all.every(({ language }) => language === null))
      throw new InputError('its language is unclear: give --lang', { file: options.name });
    const builder = new TokenStreamBuilder();
    for (const { id } of await shards.list()) builder.append(await shards.stream(id));
    const names = new Map(all.map(({ id, name }) => [id, name]));
    return { language: String((await corpus.get()).language), names, stream: builder.build() };
  });
}

async function index(
  runner: LocalRunner,
  files: AsyncIterable<InputFile>,
  { language, encoding, warn }: TaggingOptions,
): Promise<void> {
  if (language !== undefined) await runner.storage.corpus.settleLanguage(primaryLanguage(language));
  const additions = await addDocuments(runner.transaction, files, { settings: { encoding }, replace: false });
  for (const { name, status, message } of additions)
    if (status !== 'added') warn(`${name}: skipped: ${message ?? 'was given twice'}`);
  try {
    await runner.run('index', {}, { warn: (warning) => warn(describeWarning(warning)) });
  } catch (error) {
    // A program may well ask about a text that has no words.
    if (!(error instanceof EmptyCorpusError)) throw error;
  }
}
