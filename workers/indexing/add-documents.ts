import { isDeepStrictEqual } from 'node:util';
import type { ReadSettings } from '../../formats/documents/passage.ts';
import { type InputFile, readBytes } from '../../formats/io/input-file.ts';
import { checkEncoding } from '../../formats/io/text/encodings.ts';
import { storable } from '../../storage/codecs/storable.ts';
import type { CorpusStore, DocumentStore, HashedFile, StoredDocument } from '../../storage/corpora.ts';
import type { Transaction } from '../../storage/storage.ts';
import { hashedBatches } from './hashed-batches.ts';

const KEPT_BOTH =
  'differs from the stored document of this name; both are kept (--replace keeps only the new one)';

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
  for await (const batch of hashedBatches(files)) {
    if (!Array.isArray(batch)) additions.push({ ...batch, status: 'failed' });
    else additions.push(...(await transaction(({ documents }) => addBatch(documents, batch, options))));
  }
  return additions;
}

async function addBatch(
  documents: DocumentStore,
  files: HashedFile[],
  { settings: given, replace }: AddOptions,
): Promise<Addition[]> {
  const settings = Object.fromEntries(
    Object.entries(given).flatMap(([name, value]) => (value ? [[name, String(value)]] : [])),
  );
  let stored = await documents.alike(files);
  const remove = async ({ id }: StoredDocument): Promise<void> => {
    stored = stored.filter((document) => document.id !== id);
    await documents.remove(id);
  };
  const additions: Addition[] = [];
  for (const { name, sha256 } of files) {
    const twin = stored.find((document) => document.sha256 === sha256);
    const namesake = stored.findLast((document) => storable(document.name) === storable(name));
    const replaced = replace && namesake && namesake.id !== twin?.id;
    if (replaced) await remove(namesake);
    if (twin && !isToReadAgain(twin, settings)) {
      const message = twin.name === name ? undefined : `has the same bytes as ${twin.name}`;
      additions.push({ name, status: 'duplicate', id: twin.id, message });
    } else {
      if (twin) await remove(twin);
      additions.push({
        name,
        status: 'added',
        message: namesake && !twin && !replaced ? KEPT_BOTH : undefined,
      });
    }
  }

  const fresh = [...files.keys()].filter((i) => additions[i].status === 'added');
  const ids = await documents.insert(
    fresh.map((i) => files[i]),
    settings,
  );
  for (const [place, i] of fresh.entries()) {
    additions[i].id = ids[place];
    if (ids[place] !== undefined) continue;
    // Another request has stored the same bytes meanwhile.
    const twin = (await documents.alike([files[i]])).find(({ sha256 }) => sha256 === files[i].sha256);
    additions[i] = { name: files[i].name, status: 'duplicate', id: twin?.id };
  }
  return additions;
}

/** The same bytes are read again if the user now says how, or if reading failed and may not this time. */
function isToReadAgain(twin: StoredDocument, settings: Record<string, string>): boolean {
  const hasNewSettings = Object.keys(settings).length > 0 && !isDeepStrictEqual(settings, twin.settings);
  return hasNewSettings || twin.status === 'failed';
}

/** Has the corpus tagged with a model from `termloom tagger train`, whose language it takes unless it has one. */
export async function addTagger(corpus: CorpusStore, file: InputFile): Promise<void> {
  const { analyserFromModel } = await import('../../formats/tagging/models/analyser.ts');
  const model = await readBytes(file);
  const { language } = analyserFromModel(model, file.name);
  await corpus.setTagger(model);
  await corpus.settleLanguage(language);
}
