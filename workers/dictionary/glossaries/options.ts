import { z } from 'zod';
import { type BothSides, onBothSides } from '../../../core/alignment/bitext.ts';
import { primaryLanguage } from '../../../core/text/language-code.ts';
import type { JobContext } from '../../contract/definition.ts';
import { termOptions } from '../../extraction/options.ts';
import { parallelText } from '../alignment/layout.ts';
import { parallelTextOptions } from '../alignment/options.ts';

/** In fewer pairs than this, few terms occur twice. */
const TINY_MEMORY = 200;

const SHARDS_PER_PARTITION = 2;

/** The options of `extract` apply to the source side. */
export const glossaryOptions = termOptions.safeExtend({
  ...parallelTextOptions,
  commonCandidates: termOptions.shape.commonCandidates.unwrap().default(150_000),
  minCount: z
    .int()
    .min(1)
    .max(1_000_000)
    .optional()
    .describe('How often a term must occur with a translation: by default 2, or 1 in a tiny memory.'),
});

export type GlossaryOptions = z.infer<typeof glossaryOptions>;

export async function termPartitions(context: JobContext<unknown>): Promise<number> {
  return Math.ceil((await parallelText(context)).shards / SHARDS_PER_PARTITION);
}

export async function primaryLanguages(context: JobContext<GlossaryOptions>): Promise<BothSides<string>> {
  const { languages } = await parallelText(context);
  return onBothSides((side) => primaryLanguage(languages[side]));
}

export async function minCountOf(context: JobContext<GlossaryOptions>): Promise<number> {
  return context.options.minCount ?? ((await parallelText(context)).pairs < TINY_MEMORY ? 1 : 2);
}
