import { Readable } from 'node:stream';
import { ZipFile } from 'yazl';
import { z } from 'zod';
import { InputError, messageOf } from '../../../core/errors.ts';
import { UNDETERMINED } from '../../../core/termbases/entry.ts';
import { type Database, readConsistently, type Sql } from '../../../db/client.ts';
import { dumpCorrections, jobsToRebuild, restoreCorrections } from '../../../db/corpora/backup.ts';
import { type Corpus, createCorpus, setTagger, taggerOf } from '../../../db/corpora/corpora.ts';
import { documentFile, insertDocuments, listDocuments } from '../../../db/corpora/documents.ts';
import { writeBlob } from '../../../db/jobs/files.ts';
import { dumpReview, restoreReview, reviewDumpSchema } from '../../../db/review/backup.ts';
import { beginReview } from '../../../db/review/ledger.ts';
import { carryOver, releasedSchema } from '../../../db/review/released.ts';
import { openZip, type Zip } from '../../../formats/io/archives/zip.ts';
import { type InputFile, readBytes } from '../../../formats/io/input-file.ts';
import { VERDICTS } from '../../../storage/terms.ts';
import { languageSchema, nameSchema } from '../../../workers/contract/schemas.ts';
import { pairSchema } from '../memories/schemas.ts';
import { termsOfForms } from './variants.ts';

const MANIFEST = 'termloom-corpus.json';
const TAGGER = 'tagger';
const VERSION = 2;

const corpusSchema = z.object({
  name: nameSchema,
  language: languageSchema.nullable(),
  /** The nth is the member `documents/n`. */
  documents: z.array(
    z.object({ name: z.string(), sha256: z.string(), settings: z.record(z.string(), z.string()) }),
  ),
  memory_corrections: z
    .array(
      z.looseObject({
        id: z.guid(),
        documents: pairSchema.shape.documents,
        first_sentences: pairSchema.shape.from,
        sentences: pairSchema.shape.sentences,
        verdict: z.enum(VERDICTS),
        decided_at: z.iso.datetime({ offset: true }),
      }),
    )
    .default([]),
  jobs: z.array(
    z.object({
      type: z.enum(['index', 'extract', 'memory', 'glossary']),
      options: z.record(z.string(), z.unknown()),
    }),
  ),
});

const manifestSchema = z.discriminatedUnion('version', [
  corpusSchema.extend({ version: z.literal(1), ...releasedSchema.shape }),
  corpusSchema.extend({ version: z.literal(VERSION), ...reviewDumpSchema.shape }),
]);

type Manifest = z.infer<typeof manifestSchema>;

/** A zip of all that cannot be computed again: the documents as they were uploaded, and people's decisions. */
export async function* exportCorpus(
  database: Database,
  { id, name, language }: Corpus,
): AsyncGenerator<Uint8Array> {
  const [documents, review, corrections, jobs, tagger] = await readConsistently(database, (sql) =>
    Promise.all([
      listDocuments(sql, id),
      dumpReview(sql, id),
      dumpCorrections(sql, id),
      jobsToRebuild(sql, id),
      taggerOf(sql, id),
    ]),
  );
  const listed = documents.map(({ name, sha256, settings }) => ({ name, sha256, settings }));
  const manifest = {
    version: VERSION,
    name,
    language,
    documents: listed,
    ...review,
    memory_corrections: corrections,
    jobs,
  };

  const zip = new ZipFile();
  const output = zip.outputStream as Readable;
  zip.addBuffer(Buffer.from(JSON.stringify(manifest, null, 1)), MANIFEST);
  if (tagger) zip.addBuffer(tagger, TAGGER);
  for (const [index, document] of documents.entries()) {
    const content = Readable.from(documentFile(database, document).open()).on('error', (error) =>
      output.destroy(error),
    );
    zip.addReadStream(content, `documents/${index}`, { size: document.size });
  }
  zip.end();
  yield* output;
}

/** Creates the corpus whole or not at all. Returns it with the jobs that rebuild its results. */
export async function importCorpus(
  database: Database,
  file: InputFile,
  author: string,
  name?: string,
): Promise<{ corpus: Corpus; jobs: Manifest['jobs'] }> {
  const zip = await openZip(file);
  try {
    const manifest = await readManifest(zip);
    const corpus = await database.begin((sql) =>
      restore(sql, zip, { ...manifest, name: name ?? manifest.name }, author),
    );
    return { corpus, jobs: manifest.jobs };
  } finally {
    await zip.close();
  }
}

async function readManifest(zip: Zip): Promise<Manifest> {
  const refuse = (reason: string): InputError => new InputError(reason, { file: zip.name });
  const member = zip.members.get(MANIFEST);
  if (!member) throw refuse('was not made by "termloom corpora export"');
  const text = (await readBytes(member)).toString();
  let content: { version?: number } | null;
  try {
    content = JSON.parse(text);
  } catch (error) {
    throw refuse(`is damaged: ${messageOf(error)}`);
  }
  if ((content?.version ?? 0) > VERSION) throw refuse('was made by a newer version of termloom');
  const { data, error } = manifestSchema.safeParse(content);
  if (error) throw refuse(`is damaged: ${error.issues[0].path.join('.')}: ${error.issues[0].message}`);
  return data;
}

async function restore(sql: Sql, zip: Zip, manifest: Manifest, author: string): Promise<Corpus> {
  const corpus = await createCorpus(sql, { name: manifest.name, language: manifest.language ?? undefined });
  const tagger = zip.members.get(TAGGER);
  if (tagger) await setTagger(sql, corpus.id, await readBytes(tagger));
  for (const [index, { name, sha256, settings }] of manifest.documents.entries()) {
    const content = zip.members.get(`documents/${index}`)?.open() ?? [];
    const blob = await writeBlob(sql, name, content, { corpusId: corpus.id });
    if (blob.sha256 !== sha256)
      throw new InputError(`is damaged: ${name} is missing or changed`, { file: zip.name });
    await insertDocuments(sql, corpus.id, [blob], settings);
  }
  await restoreCorrections(sql, corpus.id, manifest.memory_corrections);
  const reviewer = await beginReview(sql, corpus, author);
  if (manifest.version === 1) {
    const forms = manifest.decisions.map(({ form }) => form);
    await carryOver(reviewer, manifest, await termsOfForms(forms, manifest.language ?? UNDETERMINED));
  } else await restoreReview(reviewer, manifest);
  return corpus;
}
