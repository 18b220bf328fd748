import { z } from 'zod';
import { nameSchema } from '../../contract/schemas.ts';
import { matchingOptions, sourceOptions } from '../lookup/options.ts';

export const adequacyOptions = z
  .strictObject({
    ...sourceOptions,
    list: nameSchema.optional().describe('A stored term list, in the place of `terms`.'),
    by: z.enum(['lemma', 'form']).default('lemma').describe('With `lemma`, inflected forms match too.'),
    ...matchingOptions,
    missing: z
      .int()
      .min(0)
      .max(100_000)
      .default(100)
      .describe('How many of the best terms that the list lacks to report. With 0, no terms are extracted.'),
  })
  .refine(
    ({ terms, file, list }) => [terms, file, list].filter((source) => source !== undefined).length === 1,
    'give one of terms, file and list',
  );

export type AdequacyOptions = z.output<typeof adequacyOptions>;
