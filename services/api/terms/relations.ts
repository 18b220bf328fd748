import { z } from 'zod';
import type { Constituent } from '../../../core/terms/bracketing/relations.ts';

const constituent: z.ZodType<Constituent, Constituent> = z
  .object({
    text: z.string(),
    head: z.lazy(() => constituent).optional(),
    modifier: z.lazy(() => constituent).optional(),
    position: z.enum(['before', 'after']).optional().describe('Where the modifier stands.'),
    link: z.string().optional().describe('The words between head and modifier.'),
  })
  .meta({ id: 'Constituent' });

const relatedTerms = z.array(z.object({ term: z.string(), rank: z.int() }));

/** The fields of `TermRelations`, for the schema of a term. */
export const termRelationFields = {
  structure: constituent,
  reliability: z.number().describe('How sure the structure is, from 0 to 1.'),
  broader: relatedTerms.describe('The ranked terms among its heads, the nearest first.'),
  narrower: relatedTerms.describe('The best of the terms that have it as their nearest broader term.'),
};
