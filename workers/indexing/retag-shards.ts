import { looksGuessed } from '../../core/tagging/fallback.ts';
import type { Sentence } from '../../core/text/token.ts';
import { segmentEnd, sentenceAt, TokenStreamBuilder } from '../../core/text/token-stream.ts';
import { loadAnalyser } from '../../formats/tagging/models/analyser.ts';
import { catalogueOf, type TaskContext } from '../contract/definition.ts';

/** Replaces each shard that was indexed before its language had a tagger with a tagged copy. */
export async function retagShards(context: TaskContext<unknown>): Promise<void> {
  const catalogue = catalogueOf(context);
  const analyser = await loadAnalyser(String((await context.corpus.get()).language));
  if (analyser.notice) return;
  for (const shard of await catalogue.shardsPerhapsGuessed()) {
    const stream = await context.shards.stream(shard.id);
    if (!looksGuessed(stream)) {
      await context.shards.saveStream(shard.id, stream);
      continue;
    }
    const builder = new TokenStreamBuilder();
    stream.segments.forEach(({ documentId, part, firstSentence }, segment) => {
      for (let sentence = firstSentence; sentence < segmentEnd(stream, segment); sentence++) {
        const tokens = sentenceAt(stream, sentence);
        builder.add(documentId, part, analyser.analyse(textOf(tokens), tokens[0].start));
      }
    });
    await catalogue.retireShard(shard.id);
    await context.shards.insert(shard, builder.build());
  }
  await context.shards.publish();
}

/** With its gaps as they were, so that offsets stay right. */
function textOf(tokens: Sentence): string {
  return tokens.reduce((text, { form, start }) => text.padEnd(start - tokens[0].start) + form, '');
}
