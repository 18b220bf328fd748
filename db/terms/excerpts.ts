import type { PlacedSentence } from '../../core/terms/contexts.ts';
import { UPOS_TAGS } from '../../core/text/token.ts';
import { segmentOfSentence, sentenceCount, type TokenStream } from '../../core/text/token-stream.ts';
import { pack, unpack } from '../../storage/codecs/packed.ts';
import type { Sql } from '../client.ts';
import { copyBinaryRows } from '../copy.ts';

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
  if ((await sql`select from excerpts where shard_id = ${shardId} limit 1`).count > 0) return;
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
  const rows = await sql<{ token: number; firstToken: number; data: Buffer | null }[]>`
    select token, first_token, data
    from unnest(${places.map(({ shardId }) => shardId)}::int[], ${places.map(({ token }) => token)}::int[])
      with ordinality as wanted (shard, token, place)
    left join lateral (
      select first_token, data from excerpts
      where shard_id = shard and first_token <= token order by first_token desc limit 1
    ) excerpt on true
    order by place`;
  return rows.map(({ token, firstToken, data }) =>
    data ? sentenceIn(unpack(data), firstToken, token) : undefined,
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
