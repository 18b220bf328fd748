import { type CandidateSettings, collectCandidates } from '../../core/terms/candidates/collect.ts';
import { sentenceMerits } from '../../core/terms/occurrence-order.ts';
import type { ShardIdentity } from '../../core/text/token-stream.ts';
import type { TaskContext } from '../contract/definition.ts';
import type { TermOptions } from './options.ts';

export async function candidateSettings(
  language: string,
  { known, patterns }: TermOptions,
): Promise<CandidateSettings> {
  if (patterns === undefined) return { language, known };
  const { parsePatternFile } = await import('../../formats/patterns/read.ts');
  return { language, known, pattern: parsePatternFile(patterns) };
}

export async function findCandidates(
  { corpus, shards, candidates, catalogue, options }: TaskContext<TermOptions>,
  shard: ShardIdentity,
): Promise<void> {
  const [{ language }, extraction, stream] = await Promise.all([
    corpus.get(),
    candidates.extraction(),
    shards.stream(shard.id),
  ]);
  const settings = await candidateSettings(String(language), options);
  const parts = collectCandidates(stream, shard, settings, extraction.partitions);
  await catalogue?.ensureExcerpts(shard.id, stream);
  const merits = sentenceMerits(stream, parts);
  await candidates.saveParts(
    extraction,
    shard.id,
    parts.map((part, i) => ({ candidates: part, merits: merits[i] })),
  );
}
