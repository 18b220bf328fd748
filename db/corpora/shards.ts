import { and, eq, getTableColumns, inArray, isNull, not, type SQL } from 'drizzle-orm';
import { NotFoundError } from '../../core/errors.ts';
import type { TokenStream } from '../../core/text/token-stream.ts';
import { pack, unpack } from '../../storage/codecs/packed.ts';
import { decodeStream, encodeStream } from '../../storage/codecs/streams.ts';
import { type Shard, type ShardPlace, type SourceText, sizeOfStream } from '../../storage/corpora.ts';
import type { Sql } from '../client.ts';
import { anyOf, anyRow, expr, orm, subquery } from '../query.ts';
import { blobs } from '../schema/blobs.ts';
import { documents, shards } from '../schema/documents.ts';
import { extractions } from '../schema/terms.ts';

const {
  corpusId: _corpusId,
  state: _state,
  source: _source,
  stream: _stream,
  mayBeGuessed: _mayBeGuessed,
  ...columns
} = getTableColumns(shards);

const inState = (corpusId: number, state: typeof shards.$inferSelect.state): SQL | undefined =>
  and(eq(shards.corpusId, corpusId), eq(shards.state, state));

const removedFrom = (corpusId: number): SQL | undefined =>
  and(eq(documents.corpusId, corpusId), documents.removed);

export async function insertShard(
  sql: Sql,
  corpusId: number,
  place: ShardPlace,
  content: SourceText[] | TokenStream,
): Promise<number> {
  const { documentIds, piece, splitText } = place;
  const source = Array.isArray(content) ? pack(content) : null;
  const [{ id }] = await orm(sql)
    .insert(shards)
    .values({ corpusId, documentIds, piece, splitText, source })
    .returning({ id: shards.id });
  if (!Array.isArray(content)) await saveStream(sql, id, content);
  return id;
}

export async function saveStream(
  sql: Sql,
  id: number,
  stream: TokenStream,
  mayBeGuessed = false,
): Promise<void> {
  await orm(sql)
    .update(shards)
    .set({
      source: null,
      mayBeGuessed,
      stream: encodeStream(stream),
      ...sizeOfStream(stream),
    })
    .where(eq(shards.id, id));
}

export async function loadSource(sql: Sql, id: number): Promise<SourceText[]> {
  const [row] = await orm(sql).select({ source: shards.source }).from(shards).where(eq(shards.id, id));
  if (!row?.source) throw new NotFoundError('the corpus changed while it was being tagged');
  return unpack(row.source);
}

export async function loadStream(sql: Sql, id: number): Promise<TokenStream> {
  const [row] = await orm(sql).select({ stream: shards.stream }).from(shards).where(eq(shards.id, id));
  if (!row?.stream) throw new NotFoundError('the corpus changed while it was being read');
  return decodeStream(row.stream);
}

/** The corpus as readers see it, in reading order. */
export async function listShards(sql: Sql, corpusId: number): Promise<Shard[]> {
  return orm(sql)
    .select(columns)
    .from(shards)
    .where(inState(corpusId, 'live'))
    .orderBy(expr`${shards.documentIds}[1]`, shards.piece);
}

export async function untaggedShards(sql: Sql, corpusId: number): Promise<number[]> {
  const rows = await orm(sql)
    .select({ id: shards.id })
    .from(shards)
    .where(and(inState(corpusId, 'new'), isNull(shards.stream)))
    .orderBy(shards.id);
  return rows.map((row) => row.id);
}

export async function publishShards(sql: Sql, corpusId: number): Promise<void> {
  await orm(sql).update(shards).set({ state: 'live' }).where(inState(corpusId, 'new'));
}

export async function shardsWithRemovedDocuments(sql: Sql, corpusId: number): Promise<Shard[]> {
  const removed = subquery.select({ id: documents.id }).from(documents).where(removedFrom(corpusId));
  return orm(sql)
    .select(columns)
    .from(shards)
    .where(and(inState(corpusId, 'live'), expr`${shards.documentIds} && array${removed}`));
}

export async function shardsPerhapsGuessed(sql: Sql, corpusId: number): Promise<Shard[]> {
  return orm(sql)
    .select(columns)
    .from(shards)
    .where(and(inState(corpusId, 'live'), shards.mayBeGuessed))
    .orderBy(shards.id);
}

export async function retireShard(sql: Sql, id: number): Promise<void> {
  await orm(sql).update(shards).set({ state: 'retired' }).where(eq(shards.id, id));
}

export async function deleteShards(sql: Sql, ids: number[]): Promise<void> {
  await orm(sql).delete(shards).where(anyOf(shards.id, ids));
}

/** Deletes retired shards, and the removed documents that only they held, once no result cites them. */
export async function deleteRetired(sql: Sql, corpusId: number): Promise<void> {
  const isCited = anyRow(
    extractions,
    and(eq(extractions.corpusId, corpusId), expr`${shards.id} = any(${extractions.shardIds})`),
  );
  await orm(sql)
    .delete(shards)
    .where(and(inState(corpusId, 'retired'), not(isCited)));
  const isHeld = anyRow(
    shards,
    and(eq(shards.corpusId, corpusId), expr`${documents.id} = any(${shards.documentIds})`),
  );
  const unheld = subquery
    .select({ id: documents.blobId })
    .from(documents)
    .where(and(removedFrom(corpusId), not(isHeld)));
  await orm(sql).delete(blobs).where(inArray(blobs.id, unheld));
}
