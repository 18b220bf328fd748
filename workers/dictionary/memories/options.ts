import { z } from 'zod';
import { nameSchema } from '../../contract/schemas.ts';
import { parallelTextOptions } from '../alignment/options.ts';

const path = z.string().max(4096);

export const memoryOptions = z.strictObject({
  source: parallelTextOptions.source.describe("The originals' language. By default, the first document's."),
  target: parallelTextOptions.source.describe("The translations' language."),
  paths: z
    .tuple([path, path])
    .optional()
    .describe(
      'The document or folder of the originals, and that of the translations. Others go by language.',
    ),
  sentences: z.boolean().default(false).describe('Whether each line of a document is a sentence.'),
  links: z.boolean().default(false).describe("Write each original's links, by the numbers of its sentences."),
  dictionary: nameSchema.optional().describe('A stored dictionary of either direction, whose words help.'),
  termbase: nameSchema.optional().describe('A stored termbase, whose terms help.'),
  termbaseFile: z.guid().optional().describe('An uploaded termbase or glossary, whose terms help.'),
});

export type MemoryOptions = z.infer<typeof memoryOptions>;
