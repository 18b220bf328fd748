import { NotFoundError } from '../../core/errors.ts';
import {
  type ShardIdentity,
  sentenceCount,
  type TokenStream,
  wordCount,
} from '../../core/text/token-stream.ts';
import { pack, unpack } from '../../storage/codecs/packed.ts';
import { decodeStream, encodeStream } from '../../storage/codecs/streams.ts';
import type { Sql } from '../client.ts';

export interface ShardPlace {
  documentIds: number[];
  piece: number;
  splitText: string | null;
}

export interface Shard extends ShardIdentity, ShardPlace {
  texts: number;
  sentences: number;
  tokens: number;
  words: number;
}

/** Lines that wait to be tagged. */
export interface SourceText {
  documentId: number;
  part: number;
  offset: number;
  text: string;
}

export interface CorpusSize {
  /** What document frequencies are counted out of. */
  texts: number;
  sentences: number;
  tokens: number;
  words: number;
}

const columns = (sql: Sql) => sql`id, document_ids, piece, split_text, texts, sentences, tokens, words`;

export async function insertShard(
  sql: Sql,
  corpusId: number,
  place: ShardPlace,
  content: SourceText[] | TokenStream,
  state: 'new' | 'live' = 'new',
): Promise<number> {
  const source = Array.isArray(content) ? pack(content) : null;
  const [{ id }] = await sql<{ id: number }[]>`
    insert into shards (corpus_id, state, document_ids, piece, split_text, source)
    values (${corpusId}, ${state}, ${place.documentIds}::int[], ${place.piece}, ${place.splitText}, ${source})
    returning id`;
  if (!Array.isArray(content)) await saveStream(sql, id, content);
  return id;
}

export async function saveStream(sql: Sql, id: number, stream: TokenStream): Promise<void> {
  await sql`
    update shards
    set source = null, stream = ${encodeStream(stream)}, texts = ${stream.segments.length},
      sentences = ${sentenceCount(stream)}, tokens = ${stream.tokens.length}, words = ${wordCount(stream)}
    where id = ${id}`;
}

export async function loadSource(sql: Sql, id: number): Promise<SourceText[]> {
  const [row] = await sql<{ source: Buffer }[]>`select source from shards where id = ${id}`;
  return unpack(row.source);
}

export async function loadStream(sql: Sql, id: number): Promise<TokenStream> {
  const [row] = await sql<{ stream: Buffer }[]>`select stream from shards where id = ${id}`;
  if (!row) throw new NotFoundError('the corpus changed while it was being read');
  return decodeStream(row.stream);
}

/** The corpus as readers see it, in reading order. */
export function listShards(sql: Sql, corpusId: number): Promise<Shard[]> {
  return sql<Shard[]>`
    select ${columns(sql)} from shards
    where corpus_id = ${corpusId} and state = 'live' order by document_ids[1], piece`;
}

export function corpusSize(shards: Shard[]): CorpusSize {
  const size = { texts: 0, sentences: 0, tokens: 0, words: 0 };
  const splitTexts = new Set<string>();
  for (const shard of shards) {
    if (shard.splitText === null) size.texts += shard.texts;
    else splitTexts.add(shard.splitText);
    size.sentences += shard.sentences;
    size.tokens += shard.tokens;
    size.words += shard.words;
  }
  return { ...size, texts: size.texts + splitTexts.size };
}

export async function untaggedShards(sql: Sql, corpusId: number): Promise<number[]> {
  const rows = await sql<{ id: number }[]>`
    select id from shards where corpus_id = ${corpusId} and stream is null and state = 'new' order by id`;
  return rows.map((row) => row.id);
}

export async function publishShards(sql: Sql, corpusId: number): Promise<void> {
  await sql`update shards set state = 'live' where corpus_id = ${corpusId} and state = 'new'`;
}

export function shardsWithRemovedDocuments(sql: Sql, corpusId: number): Promise<Shard[]> {
  return sql<Shard[]>`
    select ${columns(sql)} from shards
    where corpus_id = ${corpusId} and state = 'live'
      and document_ids && array(select id from documents where corpus_id = ${corpusId} and removed)`;
}

export async function retireShard(sql: Sql, id: number): Promise<void> {
  await sql`update shards set state = 'retired' where id = ${id}`;
}

export async function deleteShards(sql: Sql, ids: number[]): Promise<void> {
  await sql`delete from shards where id = any(${ids}::int[])`;
}

/** Deletes retired shards, and the removed documents that only they held, once no result cites them. */
export async function deleteRetired(sql: Sql, corpusId: number): Promise<void> {
  await sql`
    delete from shards
    where corpus_id = ${corpusId} and state = 'retired'
      and not exists (select from extractions where corpus_id = ${corpusId} and shards.id = any(shard_ids))`;
  await sql`
    delete from blobs where id in (
      select blob_id from documents
      where corpus_id = ${corpusId} and removed
        and not exists (select from shards where corpus_id = ${corpusId} and documents.id = any(document_ids)))`;
}
