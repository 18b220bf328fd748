import { Readable } from 'node:stream';
import { ZipFile } from 'yazl';
import { z } from 'zod';
import { InputError, messageOf } from '../../../core/errors.ts';
import { type Database, readConsistently, type Sql } from '../../../db/client.ts';
import { dumpDecisions, jobsToRebuild, restoreDecisions } from '../../../db/corpora/backup.ts';
import { type Corpus, createCorpus, setTagger, taggerOf } from '../../../db/corpora/corpora.ts';
import { documentFile, insertDocument, listDocuments } from '../../../db/corpora/documents.ts';
import { writeBlob } from '../../../db/jobs/files.ts';
import { openZip, type Zip } from '../../../formats/io/archives/zip.ts';
import { type InputFile, readBytes } from '../../../formats/io/input-file.ts';
import { VERDICTS } from '../../../storage/terms.ts';
import { languageSchema, nameSchema } from '../../../workers/contract/schemas.ts';
import { pairSchema } from '../memories/schemas.ts';

const MANIFEST = 'termloom-corpus.json';
const TAGGER = 'tagger';
const VERSION = 1;

const verdict = z.enum(VERDICTS);
const manifestSchema = z.object({
  version: z.literal(VERSION),
  name: nameSchema,
  language: languageSchema.nullable(),
  /** The nth is the member `documents/n`. */
  documents: z.array(
    z.object({ name: z.string(), sha256: z.string(), settings: z.record(z.string(), z.string()) }),
  ),
  decisions: z.array(
    z.looseObject({
      form: z.string(),
      verdict: verdict.nullable(),
      decided_at: z.iso.datetime({ offset: true }),
    }),
  ),
  glossary_decisions: z.array(
    z.looseObject({ source_form: z.string(), verdict, decided_at: z.iso.datetime({ offset: true }) }),
  ),
  memory_corrections: z
    .array(
      z.looseObject({
        id: z.guid(),
        documents: pairSchema.shape.documents,
        first_sentences: pairSchema.shape.from,
        sentences: pairSchema.shape.sentences,
        verdict,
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

type Manifest = z.infer<typeof manifestSchema>;

/** A zip of all that cannot be computed again: the documents as they were uploaded, and people's decisions. */
export async function* exportCorpus(
  database: Database,
  { id, name, language }: Corpus,
): AsyncGenerator<Uint8Array> {
  const [documents, decisions, jobs, tagger] = await readConsistently(database, (sql) =>
    Promise.all([listDocuments(sql, id), dumpDecisions(sql, id), jobsToRebuild(sql, id), taggerOf(sql, id)]),
  );
  const listed = documents.map(({ name, sha256, settings }) => ({ name, sha256, settings }));
  const manifest = { version: VERSION, name, language, documents: listed, ...decisions, jobs };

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
  name?: string,
): Promise<{ corpus: Corpus; jobs: Manifest['jobs'] }> {
  const zip = await openZip(file);
  try {
    const manifest = await readManifest(zip);
    const corpus = await database.begin((sql) =>
      restore(sql, zip, { ...manifest, name: name ?? manifest.name }),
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

async function restore(sql: Sql, zip: Zip, manifest: Manifest): Promise<Corpus> {
  const corpus = await createCorpus(sql, { name: manifest.name, language: manifest.language ?? undefined });
  const tagger = zip.members.get(TAGGER);
  if (tagger) await setTagger(sql, corpus.id, await readBytes(tagger));
  for (const [index, { name, sha256, settings }] of manifest.documents.entries()) {
    const content = zip.members.get(`documents/${index}`)?.open() ?? [];
    const blob = await writeBlob(sql, name, content, { corpusId: corpus.id });
    if (blob.sha256 !== sha256)
      throw new InputError(`is damaged: ${name} is missing or changed`, { file: zip.name });
    await insertDocument(sql, corpus.id, blob, settings);
  }
  await restoreDecisions(sql, corpus.id, manifest);
  return corpus;
}
