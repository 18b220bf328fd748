import type { IdfType } from '../../core/df/idf.ts';
import { DEFAULT_EXPIRY_DAYS } from '../../core/df/stored-frequencies.ts';
import { ConflictError, NotFoundError } from '../../core/errors.ts';
import { storable } from '../../storage/codecs/storable.ts';
import type { Sql } from '../client.ts';

export interface DfSource {
  id: number;
  name: string;
  corpusId: number | null;
  corpus: string | null;
  /** What its frequencies are counted out of. */
  documents: number;
  idfType: IdfType;
  expiresInDays: number;
  lowerCase: boolean;
  fetcher: string | null;
  createdAt: Date;
}

export type DfSettings = Partial<Pick<DfSource, 'documents' | 'idfType' | 'expiresInDays' | 'fetcher'>>;

export type NewDfSource = DfSettings & { name: string; corpusId?: number; lowerCase?: boolean };

const sources = (sql: Sql) => sql`
  select source.id, source.name, source.corpus_id, corpora.name as corpus, idf_type, expires_in_days, lower_case,
    fetcher, source.created_at,
    coalesce(source.documents, (select texts from ngram_indexes where corpus_id = source.corpus_id and published), 0)
      as documents
  from df_sources source left join corpora on corpora.id = source.corpus_id`;

export async function createDfSource(sql: Sql, source: NewDfSource): Promise<DfSource> {
  const { count } = await sql`
    insert into df_sources (name, corpus_id, documents, idf_type, expires_in_days, lower_case, fetcher)
    values (${source.name}, ${source.corpusId ?? null}, ${source.documents ?? null}, ${source.idfType ?? 1},
      ${source.expiresInDays ?? DEFAULT_EXPIRY_DAYS}, ${source.lowerCase ?? false}, ${source.fetcher ?? null})
    on conflict (name) do nothing`;
  if (count === 0) throw new ConflictError(`a DF source named "${source.name}" exists already`);
  return dfSourceNamed(sql, source.name);
}

export async function findDfSource(sql: Sql, name: string): Promise<DfSource | undefined> {
  const [source] = await sql<DfSource[]>`${sources(sql)} where source.name = ${storable(name)}`;
  return source;
}

export async function dfSourceNamed(sql: Sql, name: string): Promise<DfSource> {
  const source = await findDfSource(sql, name);
  if (!source) throw new NotFoundError(`there is no DF source named "${name}"`);
  return source;
}

export function listDfSources(sql: Sql, after: string, limit: number): Promise<DfSource[]> {
  return sql<
    DfSource[]
  >`${sources(sql)} where source.name > ${storable(after)} order by source.name limit ${limit}`;
}

/** Changes the settings that are given. A null `fetcher` turns fetching off. */
export async function changeDfSource(sql: Sql, id: number, settings: DfSettings): Promise<void> {
  await sql`
    update df_sources
    set documents = coalesce(${settings.documents ?? null}, documents),
      idf_type = coalesce(${settings.idfType ?? null}, idf_type),
      expires_in_days = coalesce(${settings.expiresInDays ?? null}, expires_in_days),
      fetcher = ${settings.fetcher === undefined ? sql`fetcher` : settings.fetcher}
    where id = ${id}`;
}

export async function deleteDfSource(sql: Sql, id: number): Promise<void> {
  await sql`delete from df_sources where id = ${id}`;
}
