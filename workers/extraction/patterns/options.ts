import { z } from 'zod';
import type { PatternMatcher } from '../../../core/patterns/matcher.ts';
import { MAX_LENGTH, TAG_MATCHES } from '../../../core/patterns/pattern.ts';

export const patternOptions = z.strictObject({
  patterns: z.string().min(1).max(5_000_000).describe('One-line patterns, one to a line, or pattern XML.'),
  tagMatch: z
    .enum(TAG_MATCHES)
    .optional()
    .describe('How pattern XML compares tags: by default, by their initial.'),
  longest: z.boolean().optional().describe('Leaves out nested and overlapping matches.'),
  maxLength: z
    .int()
    .min(1)
    .max(MAX_LENGTH)
    .optional()
    .describe('Where repetition stops: by default at 8 tokens.'),
  lemmas: z.boolean().optional().describe('Counts matches by their lemmas.'),
  minCount: z.int().min(1).optional(),
  top: z.int().min(1).optional(),
});

export type PatternOptions = z.infer<typeof patternOptions>;

/** The parsers are imported only here, since every process loads the options. */
export async function matcherFor(options: PatternOptions): Promise<PatternMatcher> {
  const { parsePatternFile } = await import('../../../formats/patterns/read.ts');
  const { PatternMatcher } = await import('../../../core/patterns/matcher.ts');
  return new PatternMatcher(parsePatternFile(options.patterns, options), options);
}
