import {
  type BothSides,
  joinBitexts,
  type NumberedText,
  onBothSides,
  type Side,
  wordsOfForms,
} from '../../../core/alignment/bitext.ts';
import { foundForms, givenForms, type SkipCounts, skippedPairs } from '../../../core/alignment/screening.ts';
import { conventionsOf } from '../../../formats/tagging/models/segmentation.ts';
import type { TaskContext } from '../../contract/definition.ts';
import { BITEXT, SAMPLE, TEXTS } from './channels.ts';
import { parallelText } from './layout.ts';
import type { ParallelTextOptions } from './options.ts';

type Context = TaskContext<ParallelTextOptions>;

/** Stores a shard's tokens, with the pairs to be skipped made empty, and its share of an even sample of the corpus. */
export async function storeBitext(
  context: Context,
  shard: number,
  forms: BothSides<NumberedText>,
): Promise<{ skipped: Set<number>; counts: SkipCounts }> {
  const { exchange, options } = context;
  const reasons = skippedPairs(forms, options.maxLength);
  const skipped = new Set(reasons.keys());
  const bitext = onBothSides((side) => wordsOfForms(forms[side], skipped));
  const { shards } = await parallelText(context);
  await exchange.put(BITEXT, bitext, { part: shard });
  await exchange.put(SAMPLE, joinBitexts([bitext], shards), { part: shard });
  const counts = { empty: 0, untranslated: 0, tooLong: 0 };
  for (const reason of reasons.values()) counts[reason]++;
  return { skipped, counts };
}

export async function tokeniseShard(context: Context, part: number): Promise<SkipCounts> {
  const { languages } = await parallelText(context);
  async function formsOf(side: Side): Promise<NumberedText> {
    const texts = await context.exchange.get(TEXTS, { partition: side, part });
    return context.options.pretokenized
      ? givenForms(texts)
      : foundForms(texts, conventionsOf(languages[side]));
  }
  return (await storeBitext(context, part, [await formsOf(0), await formsOf(1)])).counts;
}
