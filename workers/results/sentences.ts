import { byQuality, contextAt, sentenceOf, type TermContext } from '../../core/terms/contexts.ts';
import { segmentOfSentence, sentenceAt, sentenceOfToken } from '../../core/text/token-stream.ts';
import type { ShardStore } from '../../storage/corpora.ts';
import type { StoredTerm } from '../../storage/terms.ts';

/** The sentence that best shows each term. Each shard is read once. */
export async function bestSentences(
  shards: ShardStore,
  terms: Pick<StoredTerm, 'examples'>[],
): Promise<string[]> {
  const byShard = new Map<number, [term: number, token: number, extent: number][]>();
  for (const [term, { examples }] of terms.entries()) {
    for (let i = 0; i < examples.length; i += 3) {
      if (!byShard.has(examples[i])) byShard.set(examples[i], []);
      byShard.get(examples[i])?.push([term, examples[i + 1], examples[i + 2]]);
    }
  }
  const best: (TermContext | undefined)[] = terms.map(() => undefined);
  for (const [shard, examples] of byShard) {
    const stream = await shards.stream(shard);
    for (const [term, token, extent] of examples) {
      const sentence = sentenceOfToken(stream, token);
      const { documentId } = stream.segments[segmentOfSentence(stream, sentence)];
      const placed = {
        documentId,
        firstToken: stream.sentenceStarts[sentence],
        tokens: sentenceAt(stream, sentence),
      };
      const context = contextAt(placed, token, extent);
      const rival = best[term];
      if (!rival || byQuality(context, rival) <= 0) best[term] = context;
    }
  }
  return best.map((context) => (context ? sentenceOf(context) : ''));
}
