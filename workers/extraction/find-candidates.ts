import { type CandidateSettings, collectCandidates } from '../../core/terms/candidates/collect.ts';
import type { ShardIdentity } from '../../core/text/token-stream.ts';
import type { TaskContext } from '../contract/definition.ts';
import { CANDIDATES } from './channels.ts';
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
  { corpus, shards, exchange, catalogue, options }: TaskContext<TermOptions>,
  { shard, ordinal, partitions }: { shard: ShardIdentity; ordinal: number; partitions: number },
): Promise<void> {
  const [{ language }, stream] = await Promise.all([corpus.get(), shards.stream(shard.id)]);
  const settings = await candidateSettings(String(language), options);
  await catalogue?.ensureExcerpts(shard.id, stream);
  await exchange.shuffle(CANDIDATES, ordinal, collectCandidates(stream, shard, settings, partitions));
}
