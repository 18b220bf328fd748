import { ConflictError, NotFoundError } from '../../core/errors.ts';
import type { MarkerData } from '../../core/lookup/marker.ts';
import type { Matching } from '../../core/lookup/matching.ts';
import type { MapData } from '../../core/lookup/patricia-map.ts';
import { pack, unpack } from '../../storage/codecs/packed.ts';
import { json, type Sql } from '../client.ts';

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

const columns = (sql: Sql) => sql`name, revision, language, terms, entries, matching, updated_at`;

function missing(name: string): NotFoundError {
  return new NotFoundError(`there is no term list named "${name}"`);
}

export async function saveTermList(
  sql: Sql,
  list: Pick<TermList, 'name' | 'language' | 'entries'> & TermListTrees,
  replace: boolean,
): Promise<TermList> {
  const [index, marker] = [list.index, list.marker].map((tree) => pack(tree, { compress: true }));
  const [saved] = await sql<TermList[]>`
    insert into term_lists (name, language, terms, entries, matching, index, marker)
    values (${list.name}, ${list.language}, ${list.index.tree.size}, ${list.entries},
      ${json(sql, list.marker.matching)}, ${index}, ${marker})
    on conflict (name) do update
    set revision = excluded.revision, language = excluded.language, terms = excluded.terms,
      entries = excluded.entries, matching = excluded.matching, index = excluded.index,
      marker = excluded.marker, updated_at = excluded.updated_at
    where ${replace}
    returning ${columns(sql)}`;
  if (!saved) throw new ConflictError(`a term list named "${list.name}" exists already; ask to replace it`);
  return saved;
}

export async function termListNamed(sql: Sql, name: string): Promise<TermList> {
  const [list] = await sql<TermList[]>`select ${columns(sql)} from term_lists where name = ${name}`;
  if (!list) throw missing(name);
  return list;
}

export function listTermLists(sql: Sql, afterName: string, limit: number): Promise<TermList[]> {
  return sql<TermList[]>`
    select ${columns(sql)} from term_lists where name > ${afterName} order by name limit ${limit}`;
}

export async function loadTermListTree<Tree extends keyof TermListTrees>(
  sql: Sql,
  { name, revision }: TermList,
  tree: Tree,
): Promise<TermListTrees[Tree]> {
  const [row] = await sql<{ data: Buffer }[]>`
    select ${sql(tree as string)} as data from term_lists where name = ${name} and revision = ${revision}`;
  if (!row) throw new ConflictError(`the term list "${name}" changed while it was being read: ask again`);
  return unpack(row.data);
}

export async function deleteTermList(sql: Sql, name: string): Promise<void> {
  const { count } = await sql`delete from term_lists where name = ${name}`;
  if (count === 0) throw missing(name);
}
