import { z } from 'zod';

const counts = { frequency: z.int(), documents: z.int() };

export const ngramSchema = z.object({ ngram: z.string(), ...counts });

export const patternSearch = z.object({
  items: z.array(z.object({ text: z.string(), ...counts })),
  distinct: z.int().describe('The number of items before `top` cut them.'),
  matches: z.int(),
  tokens: z.int(),
  searchedTokens: z.int(),
  complete: z
    .boolean()
    .describe('False if the search stopped at its bound, or documents wait to be indexed.'),
});

export const concordanceLine = z.object({
  document: z.string(),
  documentId: z.int(),
  offset: z.int(),
  left: z.string(),
  match: z.string(),
  right: z.string(),
});
