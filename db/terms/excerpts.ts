import { and, desc, eq, lte } from 'drizzle-orm';
import type { PlacedSentence } from '../../core/terms/contexts.ts';
import { UPOS_TAGS } from '../../core/text/token.ts';
import { segmentOfSentence, sentenceCount, type TokenStream } from '../../core/text/token-stream.ts';
import { pack, unpack } from '../../storage/codecs/packed.ts';
import type { Sql } from '../client.ts';
import { copyBinaryRows } from '../copy.ts';
import { expr, integers, orm, subquery } from '../query.ts';
import { excerpts } from '../schema/terms.ts';

// A page of contexts draws on as many shards as it has sentences, and a whole stream takes too long to read for one.

const TOKENS_PER_EXCERPT = 4000;

/** A run of whole sentences, with as much as it takes to show them. */
interface Excerpt {
  /** A line per sentence, with tabs between its tokens. */
  forms: string;
  /** Per token: its place in `UPOS_TAGS`, and how far it starts after the token before. */
  tags: Uint8Array;
  steps: Int32Array;
  /** Per sentence. */
  lengths: Uint32Array;
  documentIds: Uint32Array;
}

/** Cuts a shard into excerpts, unless it has them already. */
export async function ensureExcerpts(sql: Sql, shardId: number, stream: TokenStream): Promise<void> {
  const [existing] = await orm(sql)
    .select({ token: excerpts.firstToken })
    .from(excerpts)
    .where(eq(excerpts.shardId, shardId))
    .limit(1);
  if (existing) return;
  const { sentenceStarts, types } = stream;
  const forms = types.map(({ form }) => form);
  const tags = types.map(({ upos }) => UPOS_TAGS.indexOf(upos));
  const rows: [number, number, Buffer][] = [];
  for (let first = 0, end = 1; end <= sentenceCount(stream); end++) {
    if (end < sentenceCount(stream) && sentenceStarts[end] - sentenceStarts[first] < TOKENS_PER_EXCERPT)
      continue;
    rows.push([
      shardId,
      sentenceStarts[first],
      pack(excerptOf(stream, forms, tags, first, end), { compress: true }),
    ]);
    first = end;
  }
  await copyBinaryRows(sql, 'excerpts', ['shard_id', 'first_token', 'data'], rows);
}

function excerptOf(
  stream: TokenStream,
  forms: string[],
  tags: number[],
  first: number,
  end: number,
): Excerpt {
  const { tokens, starts, sentenceStarts } = stream;
  const from = sentenceStarts[first];
  const excerpt = {
    forms: '',
    tags: new Uint8Array(sentenceStarts[end] - from),
    steps: new Int32Array(sentenceStarts[end] - from),
    lengths: new Uint32Array(end - first),
    documentIds: new Uint32Array(end - first),
  };
  const lines: string[] = [];
  for (let sentence = first; sentence < end; sentence++) {
    const words: string[] = [];
    for (let i = sentenceStarts[sentence]; i < sentenceStarts[sentence + 1]; i++) {
      words.push(forms[tokens[i]]);
      excerpt.tags[i - from] = tags[tokens[i]];
      excerpt.steps[i - from] = starts[i] - (i > from ? starts[i - 1] : 0);
    }
    lines.push(words.join('\t'));
    excerpt.lengths[sentence - first] = words.length;
    excerpt.documentIds[sentence - first] = stream.segments[segmentOfSentence(stream, sentence)].documentId;
  }
  return { ...excerpt, forms: lines.join('\n') };
}

/** The sentence that holds each token. A shard that has gone meanwhile gives none. */
export async function sentencesAt(
  sql: Sql,
  places: readonly { shardId: number; token: number }[],
): Promise<(PlacedSentence | undefined)[]> {
  const shardIds = integers(places.map(({ shardId }) => shardId));
  const tokens = integers(places.map(({ token }) => token));
  const excerpt = subquery
    .select({ firstToken: excerpts.firstToken, data: excerpts.data })
    .from(excerpts)
    .where(and(eq(excerpts.shardId, expr`wanted.shard`), lte(excerpts.firstToken, expr`wanted.token`)))
    .orderBy(desc(excerpts.firstToken))
    .limit(1)
    .as('excerpt');
  const rows = await orm(sql)
    .select({ firstToken: excerpt.firstToken, data: excerpt.data })
    .from(expr`unnest(${shardIds}, ${tokens}) with ordinality as wanted (shard, token, place)`)
    .leftJoinLateral(excerpt, expr`true`)
    .orderBy(expr`wanted.place`);
  return rows.map(({ firstToken, data }, i) =>
    data && firstToken !== null ? sentenceIn(unpack(data), firstToken, places[i].token) : undefined,
  );
}

function sentenceIn(
  { forms, tags, steps, lengths, documentIds }: Excerpt,
  firstToken: number,
  token: number,
): PlacedSentence {
  let sentence = 0;
  let from = 0;
  while (firstToken + from + lengths[sentence] <= token) from += lengths[sentence++];
  let start = 0;
  for (let i = 0; i < from; i++) start += steps[i];
  const tokens = forms
    .split('\n', sentence + 1)
    [sentence].split('\t')
    .map((form, i) => {
      start += steps[from + i];
      return { form, start, upos: UPOS_TAGS[tags[from + i]] };
    });
  return { documentId: documentIds[sentence], firstToken: firstToken + from, tokens };
}
