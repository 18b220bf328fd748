import { type BothSides, bitextOf, onBothSides, wordsOfPair } from '../../../core/alignment/bitext.ts';
import { foundTokens, givenTokens, type SkipCounts, skipReason } from '../../../core/alignment/screening.ts';
import { conventionsOf } from '../../../formats/tagging/models/segmentation.ts';
import type { TaskContext } from '../../contract/definition.ts';
import { BITEXT, SAMPLE, TEXTS, type TokenisedShard } from './channels.ts';
import { parallelText } from './layout.ts';
import type { ParallelTextOptions } from './options.ts';

type Context = TaskContext<ParallelTextOptions>;

/** Stores a shard's tokens, with the pairs to be skipped made empty, and its share of an even sample of the corpus. */
export async function storeBitext(
  context: Context,
  shard: number,
  pairs: Iterable<BothSides<string[]>>,
): Promise<SkipCounts> {
  const { exchange, options } = context;
  const skipped = { empty: 0, untranslated: 0, tooLong: 0 };
  function* screened(): Generator<BothSides<string[]>> {
    for (const pair of pairs) {
      const reason = skipReason(pair, options.maxLength);
      if (reason) skipped[reason]++;
      yield reason ? [[], []] : pair;
    }
  }
  const bitext = bitextOf(screened());
  const { shards } = await parallelText(context);
  const sample: BothSides<string[]>[] = [];
  for (let pair = 0; pair + 1 < bitext[0].starts.length; pair += shards)
    sample.push(wordsOfPair(bitext, pair));
  await exchange.put(BITEXT, bitext, { part: shard });
  await exchange.put(SAMPLE, sample, { part: shard });
  return skipped;
}

export async function tokeniseShard(context: Context, shard: number): Promise<TokenisedShard> {
  const texts = await context.exchange.get(TEXTS, { part: shard });
  const conventions = (await parallelText(context)).languages.map(conventionsOf);
  function* pairs(): Generator<BothSides<string[]>> {
    for (let pair = 0; pair < texts[0].length; pair++) {
      yield onBothSides((side) =>
        context.options.pretokenized
          ? givenTokens(texts[side][pair])
          : foundTokens(texts[side][pair], conventions[side]),
      );
    }
  }
  return storeBitext(context, shard, pairs());
}
