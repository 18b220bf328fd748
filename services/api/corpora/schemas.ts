import { z } from 'zod';

export const corpusSchema = z.object({
  name: z.string(),
  language: z.string().nullable(),
  temporary: z.boolean(),
  documents: z.int(),
  words: z.int().describe('In the documents indexed so far.'),
  createdAt: z.date(),
  updatedAt: z.date(),
});

export const documentSchema = z.object({
  id: z.int(),
  name: z.string(),
  size: z.int(),
  sha256: z.string(),
  settings: z.record(z.string(), z.string()),
  status: z.enum(['pending', 'read', 'failed']),
  language: z.string().nullable(),
  error: z.string().nullable(),
  warnings: z.array(z.string()),
});

export const additionSchema = z.object({
  name: z.string(),
  status: z.enum(['added', 'duplicate', 'failed']),
  id: z.int().optional().describe("The document's id; for a duplicate, that of the one with the same bytes."),
  message: z.string().optional(),
});
