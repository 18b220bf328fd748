import { and, eq, getTableColumns, gt } from 'drizzle-orm';
import { ConflictError, NotFoundError } from '../../core/errors.ts';
import type { MarkerData } from '../../core/lookup/marker.ts';
import type { Matching } from '../../core/lookup/matching.ts';
import type { MapData } from '../../core/lookup/patricia-map.ts';
import { pack, unpack } from '../../storage/codecs/packed.ts';
import type { Sql } from '../client.ts';
import { excluded, expr, orm } from '../query.ts';
import { termLists } from '../schema/term-lists.ts';

export interface TermList {
  name: string;
  revision: string;
  language: string | null;
  terms: number;
  entries: number;
  matching: Matching;
  updatedAt: Date;
}

export interface TermListTrees {
  index: MapData<number>;
  marker: MarkerData;
}

const { index: _index, marker: _marker, ...columns } = getTableColumns(termLists);

function missing(name: string): NotFoundError {
  return new NotFoundError(`there is no term list named "${name}"`);
}

export async function saveTermList(
  sql: Sql,
  list: Pick<TermList, 'name' | 'language' | 'entries'> & TermListTrees,
  replace: boolean,
): Promise<TermList> {
  const [index, marker] = [list.index, list.marker].map((tree) => pack(tree, { compress: true }));
  const { name, language, entries } = list;
  const [saved] = await orm(sql)
    .insert(termLists)
    .values({
      name,
      language,
      terms: list.index.tree.size,
      entries,
      matching: list.marker.matching,
      index,
      marker,
    })
    .onConflictDoUpdate({
      target: termLists.name,
      set: Object.fromEntries(
        Object.entries(getTableColumns(termLists)).map(([key, column]) => [key, excluded(column)]),
      ),
      setWhere: expr`${replace}`,
    })
    .returning(columns);
  if (!saved) throw new ConflictError(`a term list named "${list.name}" exists already; ask to replace it`);
  return saved;
}

export async function termListNamed(sql: Sql, name: string): Promise<TermList> {
  const [list] = await orm(sql).select(columns).from(termLists).where(eq(termLists.name, name));
  if (!list) throw missing(name);
  return list;
}

export async function listTermLists(sql: Sql, afterName: string, limit: number): Promise<TermList[]> {
  return orm(sql)
    .select(columns)
    .from(termLists)
    .where(gt(termLists.name, afterName))
    .orderBy(termLists.name)
    .limit(limit);
}

export async function loadTermListTree<Tree extends keyof TermListTrees>(
  sql: Sql,
  { name, revision }: TermList,
  tree: Tree,
): Promise<TermListTrees[Tree]> {
  const data = tree === 'index' ? termLists.index : termLists.marker;
  const [row] = await orm(sql)
    .select({ data })
    .from(termLists)
    .where(and(eq(termLists.name, name), eq(termLists.revision, revision)));
  if (!row) throw new ConflictError(`the term list "${name}" changed while it was being read: ask again`);
  return unpack(row.data);
}

export async function deleteTermList(sql: Sql, name: string): Promise<void> {
  const { count } = await orm(sql).delete(termLists).where(eq(termLists.name, name));
  if (count === 0) throw missing(name);
}
