import { z } from 'zod';
import { idfTypeSchema, nameSchema } from '../contract/schemas.ts';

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

export const importOptions = z.strictObject({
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

export const buildOptions = z.strictObject({
  source: nameSchema,
  idfType: dfSettings.idfType,
  expiresInDays: dfSettings.expiresInDays,
  snapshot: z.boolean().optional().describe('Copies the frequencies, so that they outlive the corpus.'),
  maxN: z.int().min(1).max(8).optional(),
  minCount: z.int().min(1).max(1_000_000).optional(),
});

export type BuildOptions = z.infer<typeof buildOptions>;

export const purgeOptions = z.strictObject({
  source: nameSchema,
  days: daysSchema.describe('Values at least this old are removed: 0 removes all.'),
  dryRun: z.boolean().default(false),
  schedule: nameSchema.optional().describe('The schedule in whose history the run goes.'),
  tick: z.iso.datetime().optional().describe('When the schedule called for it.'),
});

export type PurgeOptions = z.infer<typeof purgeOptions>;
