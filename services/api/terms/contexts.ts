import { z } from 'zod';
import { contextQuality } from '../../../core/terms/contexts.ts';
import { compareText } from '../../../core/text/compare.ts';
import {
  hasSpaceBefore,
  segmentOfSentence,
  sentenceAt,
  sentenceOfToken,
  spanText,
  type TokenStream,
} from '../../../core/text/token-stream.ts';
import type { Sql } from '../../../db/client.ts';
import { documentsByIds } from '../../../db/documents.ts';
import { loadOccurrences } from '../../../db/occurrences.ts';
import type { StreamCache } from '../../../db/stream-cache.ts';
import type { StoredRanking, StoredTerm } from '../../../db/terms.ts';

/** The most tokens shown on each side of the term. */
const REACH = 40;

export const contextSchema = z.object({
  before: z.string(),
  match: z.string(),
  after: z.string(),
  document: z.string(),
  documentId: z.int(),
  start: z.int().describe("The match's offset in the document's normalised text, in UTF-16 units."),
  maximal: z.boolean().describe('Whether no longer candidate contains it here.'),
});

type Context = z.infer<typeof contextSchema>;
type Scored = Omit<Context, 'document'> & { quality: number };

/** A page of a term's occurrences, good examples first. The variants take turns, so that each is seen early. */
export async function contextsOf(
  sql: Sql,
  streams: StreamCache,
  ranking: StoredRanking,
  term: StoredTerm,
  offset: number,
  limit: number,
): Promise<{ contexts: Context[]; total: number }> {
  const places = term.variants.map(({ form }, i) => ({ form, partition: term.partitions[i] }));
  const byForm = await loadOccurrences(sql, ranking.extractionId, places);
  const lists = places.flatMap(({ form }) => byForm.get(form) ?? []);
  const total = lists.reduce((sum, list) => sum + list.length / 3, 0);
  const page: Uint32Array[] = [];
  for (let turn = 0, seen = 0; seen < Math.min(total, offset + limit); turn += 3) {
    for (const list of lists) {
      if (turn < list.length && seen++ >= offset && page.length < limit)
        page.push(list.subarray(turn, turn + 3));
    }
  }

  const scored: Scored[] = [];
  for (const [shard, token, extent] of page)
    scored.push(contextAt(await streams.get(sql, shard), token, extent));
  const documents = await documentsByIds(
    sql,
    scored.map(({ documentId }) => documentId),
  );
  const names = new Map(documents.map(({ id, name }) => [id, name]));
  return {
    contexts: scored
      .sort(byQuality)
      .map((context) => ({ ...context, document: names.get(context.documentId) ?? '' })),
    total,
  };
}

/** The sentence that best shows each term. Each shard is read once. */
export async function bestSentences(sql: Sql, streams: StreamCache, terms: StoredTerm[]): Promise<string[]> {
  const byShard = new Map<number, [term: number, token: number, extent: number][]>();
  for (const [term, { examples }] of terms.entries()) {
    for (let i = 0; i < examples.length; i += 3) {
      if (!byShard.has(examples[i])) byShard.set(examples[i], []);
      byShard.get(examples[i])?.push([term, examples[i + 1], examples[i + 2]]);
    }
  }
  const best: (Scored | undefined)[] = terms.map(() => undefined);
  for (const [shard, examples] of byShard) {
    const stream = await streams.get(sql, shard);
    for (const [term, token, extent] of examples) {
      const context = contextAt(stream, token, extent);
      if (byQuality(context, best[term] ?? context) <= 0) best[term] = context;
    }
  }
  return best.map((context) => (context ? sentenceIn(context) : ''));
}

function contextAt(stream: TokenStream, from: number, extent: number): Scored {
  const to = from + (extent >>> 1);
  const sentence = sentenceOfToken(stream, from);
  const [first, end] = [stream.sentenceStarts[sentence], stream.sentenceStarts[sentence + 1]];
  const [left, right] = [Math.max(first, from - REACH), Math.min(end, to + REACH)];
  const spaceAt = (token: number): string =>
    token > first && token < end && hasSpaceBefore(stream, token) ? ' ' : '';
  return {
    before: (left > first ? '… ' : '') + spanText(stream, left, from) + spaceAt(from),
    match: spanText(stream, from, to),
    after: spaceAt(to) + spanText(stream, to, right) + (right < end ? ' …' : ''),
    documentId: stream.segments[segmentOfSentence(stream, sentence)].documentId,
    start: stream.starts[from],
    maximal: (extent & 1) === 1,
    quality: contextQuality(sentenceAt(stream, sentence), from - first, to - first),
  };
}

function sentenceIn({ before, match, after }: Scored): string {
  return before + match + after;
}

function byQuality(a: Scored, b: Scored): number {
  return b.quality - a.quality || compareText(sentenceIn(a), sentenceIn(b));
}
