import { posix } from 'node:path';
import { storable } from '../../storage/codecs/storable.ts';
import type { Sql } from '../client.ts';
import type { StoredFile } from '../jobs/files.ts';
import { documentById, documentFile, documentNamed } from './documents.ts';

/** Another document of a corpus, by its path relative to the document called `from`. */
export async function relatedFile(
  sql: Sql,
  corpusId: number,
  from: string,
  path: string,
): Promise<StoredFile | undefined> {
  const beside = await documentNamed(sql, corpusId, posix.join(posix.dirname(from), path));
  if (beside) return documentFile(sql, beside);
  // A treebank keeps its schemas in one folder, or the same ones in each, of which only the first are stored.
  const name = posix.basename(path);
  if (!/schema.*\.xml$/i.test(name)) return undefined;
  const ending = storable(`/${name}`);
  const [found] = await sql<{ id: number }[]>`
    select id from documents
    where corpus_id = ${corpusId} and not removed and right('/' || name, char_length(${ending})) = ${ending}
    order by name, id desc limit 1`;
  return found && documentFile(sql, await documentById(sql, corpusId, found.id));
}
