import { z } from 'zod';
import { CASE_MODES } from '../../../core/lookup/matching.ts';
import { languageSchema, nameSchema } from '../../contract/schemas.ts';

const spelling = z.string().regex(/^[^\p{Cc}\p{Cs}]{0,50}$/u, 'at most 50 characters, on one line');

export const equivalenceOptions = {
  loose: z.boolean().optional().describe('Overlook accents, ligatures, spelt-out Greek letters and hyphens.'),
  equivalences: z
    .array(z.array(spelling).min(2).max(100))
    .max(2000)
    .optional()
    .describe('Classes of spellings that may stand for one another, such as ["alpha", "α"].'),
};

export const matchingOptions = {
  case: z.enum(CASE_MODES).optional().describe('By default `auto`: case is ignored, except in acronyms.'),
  ...equivalenceOptions,
};

export const termsSchema = z.array(z.string().max(10_000));

const setting = z
  .string()
  .regex(/^\P{Cc}{1,200}$/u)
  .optional();

export const sourceOptions = {
  terms: termsSchema.optional(),
  file: z.guid().optional().describe('An uploaded list, table or termbase, in the place of `terms`.'),
  column: setting.describe("The file's column that holds the terms."),
  sheet: setting,
  encoding: setting,
};

export const listOptions = {
  name: nameSchema,
  language: languageSchema.optional().describe('Needed for marking by lemma.'),
  replace: z.boolean().default(false),
  ...matchingOptions,
};

export const termListOptions = z.strictObject({ ...listOptions, ...sourceOptions });

export type TermListOptions = z.output<typeof termListOptions>;
