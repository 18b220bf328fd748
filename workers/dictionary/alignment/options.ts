import { z } from 'zod';
import { languageName, primaryLanguage } from '../../../core/text/language-code.ts';

const DEFAULT_MAX_LENGTH = 250;
const MOST_ROUNDS = 10;

/** The region stays, since a memory may hold both pt-BR and pt-PT. */
const languageCode = z
  .string()
  .regex(/^[\w.@-]{1,35}$/, 'not a language code, such as en or pt-BR')
  .refine(
    (code) => languageName(primaryLanguage(code)) !== undefined,
    'not a language code, such as en or pt-BR',
  )
  .optional();

const column = z.string().min(1).max(200).optional();

/** The options of every job that aligns a corpus's documents. */
export const parallelTextOptions = {
  source: languageCode.describe('The source language. It is needed only if a file has more than two.'),
  target: languageCode,
  sourceColumn: column.describe("A table's column of sources, by heading, number or letter."),
  targetColumn: column,
  approval: z
    .enum(['approved', 'human', 'drafts'])
    .optional()
    .describe(
      "Which translations count: those a person approved, those a person wrote (the default), or fuzzy matches and a machine's too.",
    ),
  memoriesOnly: z
    .boolean()
    .optional()
    .describe('Read only the files that hold both languages, and pass over the documents beside them.'),
  maxLength: z
    .int()
    .min(1)
    .max(1000)
    .default(DEFAULT_MAX_LENGTH)
    .describe('Pairs with more tokens than this on either side are skipped.'),
  rounds: z
    .int()
    .min(1)
    .max(MOST_ROUNDS)
    .optional()
    .describe('Rounds of EM over a corpus of several shards: by default 2, or 1 for a large one.'),
};

export type ParallelTextOptions = z.infer<z.ZodObject<typeof parallelTextOptions>> & {
  pretokenized?: boolean;
  links?: boolean;
};

export const alignOptions = z.strictObject({
  ...parallelTextOptions,
  pretokenized: z.boolean().default(false).describe('Whether spaces already separate the tokens.'),
  links: z.boolean().default(false).describe('Write links.txt, with a line of i-j links for each pair.'),
  tokens: z.boolean().default(false).describe('Write tokens.txt, with the tokens that the links count.'),
  dumps: z.boolean().default(false).describe('Write source-target.dmp and target-source.dmp.'),
});

export type AlignOptions = z.infer<typeof alignOptions>;
