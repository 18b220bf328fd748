import { z } from 'zod';
import { SEGMENTER_NAMES } from '../../../core/weighting/keywords.ts';
import { idfTypeSchema, nameSchema } from '../../contract/schemas.ts';

export const tfIdfOptions = z.strictObject({
  segmenter: z.enum(SEGMENTER_NAMES).optional().describe('By default `words`.'),
  n: z.int().min(1).max(100).optional().describe('The length of a letter n-gram: by default 2.'),
  lowerCase: z.boolean().optional().describe('By default true for `words` and `lemmas`.'),
  removePunctuation: z.boolean().optional(),
  stopWords: z.array(z.string()).max(100_000).optional(),
  normalize: z.boolean().optional().describe("Divides tf by the document's number of words."),
  idfType: idfTypeSchema.optional(),
  reference: nameSchema.optional().describe('A DF source to take frequencies from, in place of the corpus.'),
  top: z.int().min(1).optional().describe('Keywords per document: by default, all its words.'),
});

export type TfIdfOptions = z.infer<typeof tfIdfOptions>;
