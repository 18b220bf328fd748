import { z } from 'zod';

export const dictionarySchema = z.object({
  name: z.string(),
  sourceLanguage: z.string(),
  targetLanguage: z.string(),
  origin: z
    .object({ operation: z.string(), inputs: z.array(z.string()), options: z.looseObject({}).optional() })
    .describe('What it was made from.'),
  statistics: z.object({
    entries: z.int(),
    tokens: z.number(),
    meanTranslations: z.number(),
    minOccurrences: z.int(),
    rarestWord: z.string(),
    maxOccurrences: z.int(),
    commonestWord: z.string(),
    totalOccurrences: z.number(),
    meanOccurrences: z.number(),
    minBestProbability: z.number(),
    maxBestProbability: z.number(),
    meanBestProbability: z.number(),
  }),
  createdAt: z.date(),
});

export const entrySchema = z.object({
  word: z.string(),
  count: z.int(),
  translations: z
    .array(z.object({ word: z.string(), probability: z.number() }))
    .describe('Most probable first.'),
});
