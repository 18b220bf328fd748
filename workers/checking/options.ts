import { z } from 'zod';
import { languageName, primaryLanguage } from '../../core/text/language-code.ts';
import { REPORT_FORMATS } from '../../formats/checking/formats.ts';
import { nameSchema } from '../contract/schemas.ts';

const tag = z
  .string()
  .max(35)
  .refine(
    (code) => languageName(primaryLanguage(code)) !== undefined,
    'not a language code, such as en or pt-BR',
  );
const files = z.array(z.uuid()).max(100).default([]);

export const checkOptions = z
  .strictObject({
    termbase: nameSchema.optional().describe('A stored termbase.'),
    terms: files.describe('The ids of term files, from /v1/files.'),
    source: tag.optional(),
    target: tag.optional(),
    language: tag.optional().describe('Checks each document as a text in this one language.'),
    inconsistent: z
      .boolean()
      .default(false)
      .describe('Also reports synonyms that are mixed within a document.'),
    accepted: files.describe('The ids of earlier reports, whose findings are left out.'),
    reports: z.array(z.enum(REPORT_FORMATS)).max(4).default([]).describe('Formats to write the findings in.'),
  })
  .refine(
    ({ termbase, terms }) => termbase !== undefined || terms.length > 0,
    'name a termbase, or give terms',
  );

export type CheckOptions = z.infer<typeof checkOptions>;
