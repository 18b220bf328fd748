import { and, eq, getTableColumns, gt } from 'drizzle-orm';
import type { IdfType } from '../../core/df/idf.ts';
import { DEFAULT_EXPIRY_DAYS } from '../../core/df/stored-frequencies.ts';
import { ConflictError, NotFoundError } from '../../core/errors.ts';
import { storable } from '../../storage/codecs/storable.ts';
import type { Sql } from '../client.ts';
import { expr, orm } from '../query.ts';
import { corpora } from '../schema/corpora.ts';
import { dfSources } from '../schema/df-sources.ts';
import { ngramIndexes } from '../schema/ngrams.ts';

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

const sources = (sql: Sql) =>
  orm(sql)
    .select({
      ...getTableColumns(dfSources),
      corpus: corpora.name,
      documents: expr`coalesce(${dfSources.documents}, ${ngramIndexes.texts}, 0)`.mapWith(Number),
    })
    .from(dfSources)
    .leftJoin(corpora, eq(corpora.id, dfSources.corpusId))
    .leftJoin(ngramIndexes, and(eq(ngramIndexes.corpusId, dfSources.corpusId), ngramIndexes.published));

export async function createDfSource(sql: Sql, source: NewDfSource): Promise<DfSource> {
  const {
    name,
    corpusId,
    documents,
    idfType = 1,
    expiresInDays = DEFAULT_EXPIRY_DAYS,
    lowerCase = false,
    fetcher,
  } = source;
  const { count } = await orm(sql)
    .insert(dfSources)
    .values({ name, corpusId, documents, idfType, expiresInDays, lowerCase, fetcher })
    .onConflictDoNothing({ target: dfSources.name });
  if (count === 0) throw new ConflictError(`a DF source named "${source.name}" exists already`);
  return dfSourceNamed(sql, source.name);
}

export async function findDfSource(sql: Sql, name: string): Promise<DfSource | undefined> {
  const [source] = await sources(sql).where(eq(dfSources.name, storable(name)));
  return source;
}

export async function dfSourceNamed(sql: Sql, name: string): Promise<DfSource> {
  const source = await findDfSource(sql, name);
  if (!source) throw new NotFoundError(`there is no DF source named "${name}"`);
  return source;
}

export async function listDfSources(sql: Sql, after: string, limit: number): Promise<DfSource[]> {
  return sources(sql)
    .where(gt(dfSources.name, storable(after)))
    .orderBy(dfSources.name)
    .limit(limit);
}

/** Changes the settings that are given. A null `fetcher` turns fetching off. */
export async function changeDfSource(sql: Sql, id: number, settings: DfSettings): Promise<void> {
  const { documents, idfType, expiresInDays, fetcher } = settings;
  const changes = { documents, idfType, expiresInDays, fetcher };
  if (Object.values(changes).every((value) => value === undefined)) return;
  await orm(sql).update(dfSources).set(changes).where(eq(dfSources.id, id));
}

export async function deleteDfSource(sql: Sql, id: number): Promise<void> {
  await orm(sql).delete(dfSources).where(eq(dfSources.id, id));
}
