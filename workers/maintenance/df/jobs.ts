import { z } from 'zod';
import { ConflictError } from '../../../core/errors.ts';
import { corpusById } from '../../../db/corpora/corpora.ts';
import { createDfSource, findDfSource } from '../../../db/df/sources.ts';
import { openBlob } from '../../../db/jobs/files.ts';
import { defineJob, defineStage } from '../../contract/definition.ts';
import { nameSchema } from '../../contract/schemas.ts';
import { discardNgrams, ngramStages, publishNgrams } from '../../indexing/ngram-stages.ts';
import { indexingStages } from '../../indexing/stages.ts';

export const idfTypeSchema = z.literal([1, 2, 3]);
export const daysSchema = z.number().min(0).max(36_500);

export const dfSettings = {
  documents: z
    .int()
    .min(1)
    .optional()
    .describe('The number of documents that frequencies are counted out of.'),
  idfType: idfTypeSchema.optional().describe('At first 1.'),
  expiresInDays: daysSchema.optional().describe('At first 365.'),
};

const importOptions = z.strictObject({
  source: nameSchema,
  file: z.guid().describe("A table or WebIDF's Storable file, uploaded to /v1/files."),
  ...dfSettings,
  lowerCase: z.boolean().optional().describe('Makes a new source ignore case.'),
  replace: z.boolean().optional().describe('Drops the values that the source had.'),
  column: z.string().optional(),
  dfColumn: z.string().optional(),
  sheet: z.string().optional(),
  encoding: z.string().optional(),
});

export type ImportOptions = z.infer<typeof importOptions>;

export const importJob = defineJob<ImportOptions>({
  name: 'df-import',
  description: 'Adds the document frequencies in a file to a DF source, which is created if need be.',
  needsCorpus: false,
  admin: true,
  options: importOptions,
  check: async ({ sql, options }) => void (await openBlob(sql, options.file)),
  stages: () => [
    defineStage<ImportOptions, null>({
      name: 'import',
      queue: 'maintenance',
      plan: async () => [null],
      load: async () => (await import('./import-file.ts')).importFile,
    }),
  ],
  finish: async ({ outputs }) => ({ values: (await outputs<number>('import'))[0] }),
});

const buildOptions = z.strictObject({
  source: nameSchema,
  idfType: dfSettings.idfType,
  expiresInDays: dfSettings.expiresInDays,
  snapshot: z.boolean().optional().describe('Copies the frequencies, so that they outlive the corpus.'),
  maxN: z.int().min(1).max(8).optional(),
  minCount: z.int().min(1).max(1_000_000).optional(),
});

export type BuildOptions = z.infer<typeof buildOptions>;

const copy = defineStage<BuildOptions, null>({
  name: 'copy',
  queue: 'maintenance',
  plan: async ({ options }) => (options.snapshot ? [null] : []),
  load: async () => (await import('./snapshot.ts')).takeSnapshot,
});

export const buildJob = defineJob<BuildOptions>({
  name: 'df-build',
  description: 'Indexes a corpus, and makes a DF source that follows it or is a snapshot of it.',
  needsCorpus: true,
  admin: true,
  options: buildOptions,
  async check({ sql, corpusId, options }) {
    if (await findDfSource(sql, options.source)) {
      throw new ConflictError(`a DF source named "${options.source}" exists already`);
    }
    if ((await corpusById(sql, corpusId)).temporary && !(options.snapshot && options.maxN)) {
      throw new ConflictError('a temporary corpus can only give a snapshot, and needs maxN for it');
    }
  },
  stages: () => [...indexingStages, ...ngramStages, copy],
  async finish(context) {
    const { sql, corpusId, options } = context;
    await publishNgrams(context);
    if (!options.snapshot) await createDfSource(sql, { ...options, name: options.source, corpusId });
    return { source: options.source };
  },
  cleanUp: discardNgrams,
});
