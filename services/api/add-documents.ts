import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { InputError } from '../../core/errors.ts';
import { commitLazily, type Database, type Sql } from '../../db/client.ts';
import { touchCorpus } from '../../db/corpora/corpora.ts';
import { documentNamed, documentWithHash, insertDocument, markRemoved } from '../../db/corpora/documents.ts';
import { deleteBlob, writeBlob } from '../../db/jobs/files.ts';
import type { ReadSettings } from '../../formats/documents/passage.ts';
import { unpack } from '../../formats/io/archives/unpack.ts';
import type { InputFile } from '../../formats/io/input-file.ts';

export const additionSchema = z.object({
  name: z.string(),
  status: z.enum(['added', 'duplicate', 'failed']),
  id: z.int().optional().describe("The document's id; for a duplicate, that of the one with the same bytes."),
  message: z.string().optional(),
});

export type Addition = z.infer<typeof additionSchema>;

export interface AddOptions {
  settings: ReadSettings;
  /** Whether a file takes the place of an earlier document of its name. Otherwise both are kept. */
  replace: boolean;
}

/** Stores files, and the members of archives, as documents. A broken one is reported and the rest go on. */
export async function addDocuments(
  database: Database,
  corpusId: number,
  files: AsyncIterable<InputFile>,
  options: AddOptions,
): Promise<Addition[]> {
  const additions: Addition[] = [];
  for await (const file of files) {
    for await (const member of unpack(file)) {
      if (member instanceof InputError) {
        additions.push({ name: member.location.file ?? file.name, status: 'failed', message: member.reason });
      } else {
        const sha256 = await hashOf(member);
        additions.push(await database.begin((sql) => addDocument(sql, corpusId, member, sha256, options)));
      }
    }
  }
  await touchCorpus(database, corpusId);
  return additions;
}

async function addDocument(
  sql: Sql,
  corpusId: number,
  file: InputFile,
  sha256: string,
  { settings, replace }: AddOptions,
): Promise<Addition> {
  const { name } = file;
  const [twin, namesake] = await Promise.all([
    documentWithHash(sql, corpusId, sha256),
    documentNamed(sql, corpusId, name),
    commitLazily(sql),
  ]);
  const replaced = replace && namesake && namesake.id !== twin?.id;
  if (replaced) await markRemoved(sql, namesake.id);
  if (twin) {
    // The same bytes are read again if the user now says how, or if reading failed and may not this time.
    const hasNewSettings =
      Object.keys(settings).length > 0 && !isDeepStrictEqual({ ...settings }, twin.settings);
    if (!hasNewSettings && twin.status !== 'failed') {
      return {
        name,
        status: 'duplicate',
        id: twin.id,
        message: twin.name === name ? undefined : `has the same bytes as ${twin.name}`,
      };
    }
    await markRemoved(sql, twin.id);
  }

  const blob = await writeBlob(sql, name, file.open(), { corpusId });
  const document = await insertDocument(sql, corpusId, blob, settings);
  if (!document) {
    // Another request stored the same bytes meanwhile.
    await deleteBlob(sql, blob.id);
    return { name, status: 'duplicate', id: (await documentWithHash(sql, corpusId, sha256))?.id };
  }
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
