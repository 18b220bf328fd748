import { z } from 'zod';
import { verdict } from '../glossaries/schemas.ts';

const bothSides = <Side extends z.ZodType>(side: Side) => z.tuple([side, side]);

export const pairSchema = z.object({
  id: z.int().describe('A correction gives a pair a new one.'),
  position: z.int().describe('Its place in reading order.'),
  documents: bothSides(z.string()),
  from: bothSides(z.int()).describe('The number of its first sentence in each document, from 0.'),
  sentences: bothSides(z.array(z.string())).describe('One side may have none.'),
  confidence: z.number(),
  verdict,
});

export const memorySchema = z.object({
  source: z.string(),
  target: z.string(),
  pairs: z.int().describe('With those that have one side, or were rejected.'),
  doubtful: z.int(),
  doubtfulBelow: z.number().describe('The confidence below which a pair counts as doubtful.'),
  decided: z.int(),
  options: z.record(z.string(), z.unknown()).describe('Those of a memory job that would make it again.'),
  createdAt: z.date(),
});

export const correctionSchema = z.strictObject({
  replace: z.array(z.int().min(1)).min(1).max(100).describe('The ids of neighbouring pairs.'),
  with: z
    .array(
      z.strictObject({
        shape: bothSides(z.int().min(0))
          .refine(([sources, targets]) => sources + targets > 0, 'a pair cannot be empty')
          .describe('How many of their sentences it takes, on each side.'),
        verdict: verdict.default('accepted').describe('Null gives it back to the aligner.'),
        confidence: z.number().min(0).max(1).default(0).describe('For one without a verdict.'),
      }),
    )
    .min(1)
    .max(100),
});
