import { segmentEnd, sentenceAt, TokenStreamBuilder } from '../../core/text/token-stream.ts';
import { catalogueOf, type TaskContext } from '../contract/definition.ts';

/** Replaces each shard that holds a removed document with a copy that lacks it. Nothing is tagged again. */
export async function pruneShards(context: TaskContext<unknown>): Promise<void> {
  const catalogue = catalogueOf(context);
  for (const shard of await catalogue.shardsWithRemovedDocuments()) {
    await catalogue.retireShard(shard.id);
    const removed = await catalogue.removedAmong(shard.documentIds);
    const documentIds = shard.documentIds.filter((id) => !removed.has(id));
    if (documentIds.length === 0) continue;

    const stream = await context.shards.stream(shard.id);
    const builder = new TokenStreamBuilder();
    stream.segments.forEach(({ documentId, part, firstSentence }, segment) => {
      if (removed.has(documentId)) return;
      for (let sentence = firstSentence; sentence < segmentEnd(stream, segment); sentence++) {
        builder.add(documentId, part, [sentenceAt(stream, sentence)]);
      }
    });
    await context.shards.insert({ ...shard, documentIds }, builder.build());
  }
  await context.shards.publish();
}
