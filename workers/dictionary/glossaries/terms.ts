import type { Side } from '../../../core/alignment/bitext.ts';
import { MOST_TERMS, sourceTermsOf } from '../../../core/glossaries/source-terms.ts';
import { type TaggedSide, withoutUnits } from '../../../core/glossaries/tagged-side.ts';
import { collectCandidates } from '../../../core/terms/candidates/collect.ts';
import { frequencyHistogram, mergeCandidates } from '../../../core/terms/candidates/merge.ts';
import { wordCount } from '../../../core/text/token-stream.ts';
import { encodePartition } from '../../../storage/codecs/candidates.ts';
import type { TaskContext } from '../../contract/definition.ts';
import { candidateSettings } from '../../extraction/find-candidates.ts';
import { guessingVocabulary } from '../../extraction/vocabulary.ts';
import { loadFiltered, orderCandidates, saveRulesLog } from '../../weighting/order-candidates.ts';
import { CANDIDATES, HISTOGRAMS, MERGED, SKIPPED, TAGGED, TERMS } from './channels.ts';
import { type GlossaryOptions, primaryLanguages, termPartitions } from './options.ts';
import { sourceCandidates } from './source.ts';

type Context = TaskContext<GlossaryOptions>;

/** One side of a shard, in which the units that cannot be aligned are empty. */
export async function loadSide({ exchange }: Context, part: number, side: Side): Promise<TaggedSide> {
  return withoutUnits(
    await exchange.get(TAGGED, { partition: side, part }),
    await exchange.get(SKIPPED, { part }),
  );
}

export async function findSourceCandidates(
  context: Context,
  part: number,
): Promise<{ words: number; texts: number }> {
  const { exchange, options } = context;
  const [language] = await primaryLanguages(context);
  const { stream } = await loadSide(context, part, 0);
  const parts = collectCandidates(
    stream,
    { id: part, splitText: null },
    await candidateSettings(language, options),
    await termPartitions(context),
  );
  await exchange.shuffle(CANDIDATES, part, parts);
  return { words: wordCount(stream), texts: stream.segments.length };
}

export async function mergeSourceCandidates({ corpus, exchange }: Context, part: number): Promise<void> {
  const parts = await exchange.gather(CANDIDATES, part);
  const { partition } = mergeCandidates(parts, await guessingVocabulary(corpus, parts[0]?.language));
  await exchange.put(MERGED, encodePartition(partition), { part });
  await exchange.put(HISTOGRAMS, frequencyHistogram(partition), { part });
}

export async function rankSourceTerms(context: Context): Promise<{ rulesLog?: string }> {
  const filtered = await loadFiltered(context, sourceCandidates);
  const decisions = await context.rankings.decisions();
  // An accepted term may lie anywhere in the ranking.
  const order = await orderCandidates(context, filtered, decisions.length > 0 ? 'all' : MOST_TERMS);
  decisions.sort((a, b) => b.decidedAt.getTime() - a.decidedAt.getTime());
  await context.exchange.put(TERMS, sourceTermsOf(order, decisions));
  return { rulesLog: await saveRulesLog(context, filtered.log) };
}
