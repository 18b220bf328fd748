import { posix } from 'node:path';
import type { DocumentStore } from '../../storage/corpora.ts';
import type { StoredFile } from '../../storage/files.ts';

/** Another document of a corpus, by its path relative to the document called `from`. */
export async function relatedFile(
  documents: DocumentStore,
  from: string,
  path: string,
): Promise<StoredFile | undefined> {
  const name = posix.basename(path);
  let found = await documents.named(posix.join(posix.dirname(from), path));
  // A treebank keeps its schemas in one folder, or the same ones in each, of which only the first are stored.
  if (!found && /schema.*\.xml$/i.test(name)) found = await documents.withBaseName(name);
  return found && documents.open(found);
}
