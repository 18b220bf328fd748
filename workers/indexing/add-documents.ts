import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../core/errors.ts';
import type { ReadSettings } from '../../formats/documents/passage.ts';
import { unpack } from '../../formats/io/archives/unpack.ts';
import { type InputFile, readBytes } from '../../formats/io/input-file.ts';
import { checkEncoding } from '../../formats/io/text/encodings.ts';
import type { CorpusStore, DocumentStore } from '../../storage/corpora.ts';
import type { Transaction } from '../../storage/storage.ts';

export interface Addition {
  name: string;
  status: 'added' | 'duplicate' | 'failed';
  /** For a duplicate, that of the document with the same bytes. */
  id?: number;
  message?: string;
}

export interface AddOptions {
  settings: ReadSettings;
  /** Whether a file takes the place of an earlier document of its name. Otherwise both are kept. */
  replace: boolean;
}

/** Stores files, and the members of archives, as documents. A broken one is reported and the rest go on. */
export async function addDocuments(
  transaction: Transaction,
  files: AsyncIterable<InputFile> | Iterable<InputFile>,
  options: AddOptions,
): Promise<Addition[]> {
  const { encoding, tagset } = options.settings;
  if (encoding) checkEncoding(encoding);
  if (tagset) (await import('../../core/tagsets/tagsets.ts')).tagsetNamed(tagset);
  const additions: Addition[] = [];
  for await (const file of files) {
    for await (const member of unpack(file)) {
      if (member instanceof InputError) {
        additions.push({ name: member.location.file ?? file.name, status: 'failed', message: member.reason });
      } else {
        const sha256 = await hashOf(member);
        additions.push(await transaction(({ documents }) => addDocument(documents, member, sha256, options)));
      }
    }
  }
  return additions;
}

async function addDocument(
  documents: DocumentStore,
  file: InputFile,
  sha256: string,
  { settings: given, replace }: AddOptions,
): Promise<Addition> {
  const { name } = file;
  const settings = Object.fromEntries(
    Object.entries(given).flatMap(([name, value]) => (value ? [[name, String(value)]] : [])),
  );
  const [twin, namesake] = await Promise.all([documents.withHash(sha256), documents.named(name)]);
  const replaced = replace && namesake && namesake.id !== twin?.id;
  if (replaced) await documents.remove(namesake.id);
  if (twin) {
    // The same bytes are read again if the user now says how, or if reading failed and may not this time.
    const hasNewSettings = Object.keys(settings).length > 0 && !isDeepStrictEqual(settings, twin.settings);
    if (!hasNewSettings && twin.status !== 'failed') {
      return {
        name,
        status: 'duplicate',
        id: twin.id,
        message: twin.name === name ? undefined : `has the same bytes as ${twin.name}`,
      };
    }
    await documents.remove(twin.id);
  }

  const document = await documents.insert(name, file.open(), settings);
  // Another request may have stored the same bytes meanwhile.
  if (!document) return { name, status: 'duplicate', id: (await documents.withHash(sha256))?.id };
  const isSecond = namesake && !twin && !replaced;
  const message = isSecond
    ? 'differs from the stored document of this name; both are kept (--replace keeps only the new one)'
    : undefined;
  return { name, status: 'added', id: document.id, message };
}

async function hashOf(file: InputFile): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of file.open()) hash.update(chunk);
  return hash.digest('hex');
}

/** Has the corpus tagged with a model from `termloom tagger train`, whose language it takes unless it has one. */
export async function addTagger(corpus: CorpusStore, file: InputFile): Promise<void> {
  const { analyserFromModel } = await import('../../formats/tagging/models/analyser.ts');
  const model = await readBytes(file);
  const { language } = analyserFromModel(model, file.name);
  await corpus.setTagger(model);
  await corpus.settleLanguage(language);
}
