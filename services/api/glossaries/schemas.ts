import { z } from 'zod';
import { UPOS_TAGS } from '../../../core/text/token.ts';
import { markSchema } from '../terms/schemas.ts';

export const verdict = z.enum(['accepted', 'rejected']).nullable();

const excerpt = z.object({ text: z.string(), start: z.int(), end: z.int() });

const shared = {
  forms: z.array(z.string()).describe('Its variants in the memory, in lower case.'),
  score: z.number(),
  frequency: z.int().describe('0 for what only a person gave.'),
  verdict,
  note: z.string().nullable(),
};

export const entrySchema = z.object({
  rank: z.int(),
  source: z.string(),
  partOfSpeech: z.enum(UPOS_TAGS).nullable(),
  inconsistent: z.boolean(),
  entry: z.string().nullish().describe("The id of the termbase's entry that its review writes to."),
  definition: z.string().nullish(),
  ...shared,
  translations: z.array(
    z.object({
      target: z.string(),
      probability: z.number(),
      inTermbase: markSchema.optional(),
      ...shared,
      isTyped: z.boolean().optional().describe('Whether a person typed it.'),
      examples: z.array(
        z.object({
          source: excerpt,
          target: excerpt,
          place: z.string().optional().describe('As `file:line`, or `file#unit`.'),
        }),
      ),
    }),
  ),
});

export const glossarySchema = z.object({
  source: z.string(),
  target: z.string(),
  entries: z.int(),
  inconsistent: z.int(),
  cutoff: z.int().describe('How many entries lie above the automatic cut-off.'),
  createdAt: z.date(),
});

/** What a decision on a pair may say besides its verdict and note. */
export const pairOptions = {
  typed: z
    .boolean()
    .optional()
    .describe('The target was typed: it is kept letter for letter, and stays listed whatever its verdict.'),
  seen: z
    .object({
      verdict: verdict.optional().describe('On the translation, or without a target on the term.'),
      termVerdict: verdict
        .optional()
        .describe('On the term, whose rejection an accepted translation overrules.'),
      note: z.string().nullish(),
      definition: z.string().nullish(),
    })
    .optional()
    .describe('What its author saw. If a field that it sets differs by now, the answer is 409.'),
};
