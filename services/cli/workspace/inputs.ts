import { InputError, UsageError } from '../../../core/errors.ts';
import { checkLanguage } from '../../../core/text/language-code.ts';
import { inputFile } from '../../../formats/io/find-files.ts';
import { type InputFile, readHead } from '../../../formats/io/input-file.ts';
import type { Addition } from '../../../workers/indexing/add-documents.ts';
import type { CorpusFlags } from '../client/flags.ts';
import { documentsAt } from '../files/protected-files.ts';
import { counted, inform, warn } from '../messages.ts';

export interface CorpusInputs {
  language?: string;
  files: InputFile[];
  tagger?: InputFile;
}

/** What a command's arguments add to its corpus. */
export async function corpusInputs(paths: string[], flags: CorpusFlags): Promise<CorpusInputs> {
  if (paths.length === 0 && flags.corpus === undefined)
    throw new UsageError('name files or folders, or a stored --corpus; --help shows examples');
  return {
    language: flags.lang === undefined ? undefined : checkLanguage(flags.lang),
    files: await readableFiles(paths, flags),
    tagger: flags.tagger === undefined ? undefined : await inputFile(flags.tagger),
  };
}

/** Looks before any work is started. A file that cannot be opened is reported, and the rest go on. */
async function readableFiles(paths: string[], { readsMemories }: CorpusFlags): Promise<InputFile[]> {
  const files: InputFile[] = [];
  const errors: InputError[] = [];
  for await (const file of documentsAt(paths, readsMemories ? 'a memory' : undefined)) {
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

export function reportAdditions(additions: Addition[], { quiet }: CorpusFlags): void {
  let known = 0;
  for (const { name, status, message } of additions) {
    if (message) warn(`${name}: ${status === 'added' ? '' : 'skipped: '}${message}`);
    else if (status === 'duplicate') known++;
  }
  if (known > 0 && !quiet) inform(`Skipped ${counted(known, 'document')} that the corpus holds already.`);
}
