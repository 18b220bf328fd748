import { randomUUID } from 'node:crypto';
import type { Side } from '../../../core/alignment/bitext.ts';
import { type SourceTerm, sourceTermsOf } from '../../../core/glossaries/source-terms.ts';
import { type TaggedSide, withoutUnits } from '../../../core/glossaries/tagged-side.ts';
import { collectCandidates } from '../../../core/terms/candidates/collect.ts';
import { mergeCandidates } from '../../../core/terms/candidates/merge.ts';
import { joinParts } from '../../../core/terms/candidates/part.ts';
import { frequencyHistogram } from '../../../core/terms/candidates/table.ts';
import { wordCount } from '../../../core/text/token-stream.ts';
import { decodeSide } from '../../../storage/codecs/streams.ts';
import { decodeTerm } from '../../../storage/codecs/terms.ts';
import type { TaskContext } from '../../contract/definition.ts';
import { Kept } from '../../contract/kept.ts';
import { CANDIDATES } from '../../extraction/channels.ts';
import { candidateSettings } from '../../extraction/find-candidates.ts';
import { guessingVocabulary } from '../../extraction/vocabulary.ts';
import { saveRulesLog } from '../../weighting/common.ts';
import { rankedList } from '../../weighting/ranked-list.ts';
import { HISTOGRAMS, MERGED, RANK, SKIPPED, TAGGED, TERMS } from './channels.ts';
import { type GlossaryOptions, primaryLanguages, termPartitions } from './options.ts';
import { sourceCandidates } from './source.ts';

type Context = TaskContext<GlossaryOptions>;

/** One side of a shard, in which the units that cannot be aligned are empty. */
export async function loadSide({ exchange }: Context, part: number, side: Side): Promise<TaggedSide> {
  return withoutUnits(
    decodeSide(await exchange.get(TAGGED, { partition: side, part })),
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
  const joined = joinParts(await exchange.take(CANDIDATES, part));
  const { partition } = mergeCandidates(joined, await guessingVocabulary(corpus, joined.language));
  await exchange.put(MERGED, partition, { part });
  await exchange.put(HISTOGRAMS, frequencyHistogram(partition.tables), { part });
}

export async function rankSourceTerms(context: Context): Promise<{ terms: string; rulesLog?: string }> {
  const { cutoff, terms } = await rankedList(context, sourceCandidates);
  const decisions = await context.rankings.decisions();
  decisions.sort((a, b) => b.decidedAt.getTime() - a.decidedAt.getTime());
  const termsOf = sourceTermsOf(cutoff, decisions);
  const found: SourceTerm[][] = [];
  for await (const batch of terms()) found.push(batch.map(decodeTerm).flatMap(termsOf));
  await context.exchange.put(TERMS, found.flat());
  return { terms: randomUUID(), rulesLog: await saveRulesLog(context) };
}

const keptTerms = new Kept<readonly SourceTerm[]>();

export async function withSourceTerms(
  context: Context,
  use: (terms: readonly SourceTerm[]) => Promise<void>,
): Promise<void> {
  const [{ terms }] = await context.outputs(RANK);
  return keptTerms.with(terms, () => context.exchange.get(TERMS), use);
}
