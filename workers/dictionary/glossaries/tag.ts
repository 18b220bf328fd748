import type { BothSides, Side } from '../../../core/alignment/bitext.ts';
import type { SkipCounts } from '../../../core/alignment/screening.ts';
import { segmentOf } from '../../../core/alignment/segment.ts';
import { UsageError } from '../../../core/errors.ts';
import { formsOfSide, tagSide } from '../../../core/glossaries/tagged-side.ts';
import type { TaggingAnalyser } from '../../../core/tagging/tagging-analyser.ts';
import { analyserFromModel, loadAnalyser } from '../../../formats/tagging/models/analyser.ts';
import { encodeSide } from '../../../storage/codecs/streams.ts';
import type { TaskContext } from '../../contract/definition.ts';
import { TEXTS } from '../alignment/channels.ts';
import { storeBitext } from '../alignment/tokenise.ts';
import { FORMS, SEGMENTS, SKIPPED, TAGGED } from './channels.ts';
import { type GlossaryOptions, primaryLanguages } from './options.ts';

type Context = TaskContext<GlossaryOptions>;

/** The corpus's own tagger serves the side that is in its language. */
async function analyserFor(
  { corpus }: Context,
  languages: BothSides<string>,
  side: Side,
): Promise<TaggingAnalyser> {
  const model = await corpus.tagger();
  const own = model && analyserFromModel(model, 'the tagger');
  if (own && !languages.includes(own.language))
    throw new UsageError(`the tagger is for ${own.language}, but the text is in ${languages.join(' and ')}`);
  return own?.language === languages[side] ? own : loadAnalyser(languages[side]);
}

/** Each side is a task of its own, so that even a small memory keeps two cores busy. */
export async function tagShardSide(
  context: Context,
  { part, side }: { part: number; side: Side },
): Promise<void> {
  const { exchange } = context;
  const slot = { partition: side, part };
  const analyser = await analyserFor(context, await primaryLanguages(context), side);
  if (part === 0 && analyser.notice) context.warn(analyser.notice);
  const segments = (await exchange.get(TEXTS, slot)).map(segmentOf);
  const tagged = tagSide(
    segments.map(({ masked }) => masked),
    analyser,
  );
  await exchange.put(
    SEGMENTS,
    segments.map(({ text }) => text),
    slot,
  );
  await exchange.put(TAGGED, encodeSide(tagged), slot);
  await exchange.put(FORMS, formsOfSide(tagged), slot);
}

/** Hands a shard's words to the aligner, and notes the units that it cannot use. */
export async function screenShard(context: Context, part: number): Promise<SkipCounts> {
  const formsOf = (side: Side) => context.exchange.get(FORMS, { partition: side, part });
  const { skipped, counts } = await storeBitext(context, part, [await formsOf(0), await formsOf(1)]);
  await context.exchange.put(SKIPPED, skipped, { part });
  return counts;
}
