import { segmentEnd, sentenceAt, TokenStreamBuilder } from '../../core/text/token-stream.ts';
import { removedAmong } from '../../db/corpora/documents.ts';
import { insertShard, loadStream, retireShard, shardsWithRemovedDocuments } from '../../db/corpora/shards.ts';
import type { TaskContext } from '../contract/definition.ts';

/** Replaces each shard that holds a removed document with a copy that lacks it. Nothing is tagged again. */
export async function pruneShards({ sql, corpusId }: TaskContext<unknown>): Promise<void> {
  for (const shard of await shardsWithRemovedDocuments(sql, corpusId)) {
    await retireShard(sql, shard.id);
    const removed = await removedAmong(sql, shard.documentIds);
    const documentIds = shard.documentIds.filter((id) => !removed.has(id));
    if (documentIds.length === 0) continue;

    const stream = await loadStream(sql, shard.id);
    const builder = new TokenStreamBuilder();
    stream.segments.forEach(({ documentId, part, firstSentence }, segment) => {
      if (removed.has(documentId)) return;
      for (let sentence = firstSentence; sentence < segmentEnd(stream, segment); sentence++) {
        builder.add(documentId, part, [sentenceAt(stream, sentence)]);
      }
    });
    await insertShard(sql, corpusId, { ...shard, documentIds }, builder.build(), 'live');
  }
}
