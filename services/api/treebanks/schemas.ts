import { z } from 'zod';

export const treeSchema = z.object({
  number: z.int().describe('Its place in the document, from 1.'),
  id: z.string(),
  sentence: z.string(),
  isTectogrammatical: z.boolean().describe('Such a tree can also be drawn as its analytical one.'),
});
