import type { CandidatePart } from '../../core/terms/candidate.ts';
import { collectCandidates } from '../../core/terms/candidates/collect.ts';
import { type SentenceMerits, sentenceMerits } from '../../core/terms/occurrence-order.ts';
import type { ShardIdentity } from '../../core/text/token-stream.ts';
import { corpusById } from '../../db/corpora/corpora.ts';
import { loadStream } from '../../db/corpora/shards.ts';
import { ensureExcerpts } from '../../db/terms/excerpts.ts';
import { latestExtraction, saveParts } from '../../db/terms/extractions.ts';
import type { TaskContext } from '../contract/definition.ts';
import type { ExtractOptions } from './options.ts';

export interface StoredPart {
  candidates: CandidatePart;
  merits: SentenceMerits;
}

export async function findCandidates(
  { sql, corpusId, options }: TaskContext<ExtractOptions>,
  shard: ShardIdentity,
): Promise<void> {
  const [corpus, extraction, stream] = await Promise.all([
    corpusById(sql, corpusId),
    latestExtraction(sql, corpusId),
    loadStream(sql, shard.id),
  ]);
  const pattern =
    options.patterns === undefined
      ? undefined
      : (await import('../../formats/patterns/read.ts')).parsePatternFile(options.patterns);
  const settings = { language: corpus.language as string, known: options.known, pattern };
  const parts = collectCandidates(stream, shard, settings, extraction.partitions);
  await ensureExcerpts(sql, shard.id, stream);
  const merits = sentenceMerits(stream, parts);
  const stored = parts.map((candidates, i): StoredPart => ({ candidates, merits: merits[i] }));
  await saveParts(sql, extraction.recipe, shard.id, stored);
}
