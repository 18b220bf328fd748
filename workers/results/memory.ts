import { ConflictError } from '../../core/errors.ts';
import { isUsable, type SentencePair } from '../../core/memories/pair.ts';
import type { Chunks } from '../../formats/exports/formats.ts';
import { exportMemory as formatMemory, type MemoryFormat } from '../../formats/exports/memory.ts';
import type { MemoryRecord, MemoryStore } from '../../storage/memories.ts';

export interface MemoryRequest {
  format: MemoryFormat;
  minConfidence?: number;
}

/** The pairs that have two sides and were not rejected, in reading order. */
export function exportMemory(
  memories: MemoryStore,
  memory: MemoryRecord,
  { format, minConfidence = 0 }: MemoryRequest,
): Chunks {
  async function* wanted(): AsyncGenerator<SentencePair> {
    for await (const pairs of memories.pairs(memory))
      yield* pairs.filter((pair) => isUsable(pair) && pair.confidence >= minConfidence);
    // Cut short by a newer run, an export must fail rather than look whole.
    if ((await memories.published()).id !== memory.id)
      throw new ConflictError('the memory was replaced while it was being exported');
  }
  return formatMemory(format, wanted(), memory);
}
