import { and, eq, getTableColumns, notInArray } from 'drizzle-orm';
import { NotFoundError } from '../../core/errors.ts';
import type { NgramIndex } from '../../storage/ngrams.ts';
import type { Sql } from '../client.ts';
import { expr, orm } from '../query.ts';
import { ngramIndexes } from '../schema/ngrams.ts';

const { corpusId: _corpusId, published: _published, ...indexColumns } = getTableColumns(ngramIndexes);

/** The base of the published index is unpublished too. */
const isDraft = expr`not ${ngramIndexes.published}
  and not exists (select from ${ngramIndexes} later where later.base_id = ${ngramIndexes.id})`;

export async function createNgramIndex(
  sql: Sql,
  corpusId: number,
  index: Omit<NgramIndex, 'id'>,
): Promise<void> {
  await orm(sql)
    .insert(ngramIndexes)
    .values({ ...index, corpusId });
}

export async function findNgramIndex(
  sql: Sql,
  corpusId: number,
  published = true,
): Promise<NgramIndex | undefined> {
  const [index] = await orm(sql)
    .select(indexColumns)
    .from(ngramIndexes)
    .where(and(eq(ngramIndexes.corpusId, corpusId), published ? ngramIndexes.published : isDraft));
  return index;
}

export async function publishedNgramIndex(
  sql: Sql,
  corpus: { id: number; name: string },
): Promise<NgramIndex> {
  const index = await findNgramIndex(sql, corpus.id);
  if (!index) throw new NotFoundError(`corpus "${corpus.name}" has not been indexed yet`);
  return index;
}

export async function publishNgramIndex(
  sql: Sql,
  corpusId: number,
  { id, baseId }: NgramIndex,
): Promise<void> {
  await orm(sql)
    .delete(ngramIndexes)
    .where(and(eq(ngramIndexes.corpusId, corpusId), notInArray(ngramIndexes.id, [id, baseId ?? id])));
  await orm(sql)
    .update(ngramIndexes)
    .set({ published: eq(ngramIndexes.id, id) })
    .where(eq(ngramIndexes.corpusId, corpusId));
}

export async function deleteUnpublishedNgramIndex(sql: Sql, corpusId: number): Promise<void> {
  await orm(sql)
    .delete(ngramIndexes)
    .where(and(eq(ngramIndexes.corpusId, corpusId), isDraft));
}
