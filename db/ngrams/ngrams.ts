import { and, desc, eq, getTableColumns, gte, ne, not } from 'drizzle-orm';
import { NotFoundError } from '../../core/errors.ts';
import type { NgramTable } from '../../core/ngrams/count.ts';
import { ngramPartition } from '../../core/ngrams/shuffle.ts';
import { storable } from '../../storage/codecs/storable.ts';
import type { NgramCount, NgramIndex } from '../../storage/ngrams.ts';
import { compressQuickly, type Sql } from '../client.ts';
import { type CopyValue, copyRows } from '../copy.ts';
import { anyOf, byCodePoint, expr, given, integers, orm, subquery, texts } from '../query.ts';
import { ngramBlocks, ngramIndexes } from '../schema/ngrams.ts';

const BLOCK_ENTRIES = 512;
const KEY_CHARACTERS = 200;

const { corpusId: _corpusId, published: _published, ...indexColumns } = getTableColumns(ngramIndexes);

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
    .where(and(eq(ngramIndexes.corpusId, corpusId), eq(ngramIndexes.published, published)));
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

export async function publishNgramIndex(sql: Sql, corpusId: number, id: number): Promise<void> {
  await orm(sql)
    .delete(ngramIndexes)
    .where(and(eq(ngramIndexes.corpusId, corpusId), ne(ngramIndexes.id, id)));
  await orm(sql).update(ngramIndexes).set({ published: true }).where(eq(ngramIndexes.id, id));
}

export async function deleteUnpublishedNgramIndex(sql: Sql, corpusId: number): Promise<void> {
  await orm(sql)
    .delete(ngramIndexes)
    .where(and(eq(ngramIndexes.corpusId, corpusId), not(ngramIndexes.published)));
}

export async function saveNgrams(
  sql: Sql,
  indexId: number,
  partition: number,
  tables: NgramTable[],
): Promise<void> {
  function* blocks(): Generator<CopyValue[]> {
    for (const table of tables) {
      for (let from = 0; from < table.ngrams.length; from += BLOCK_ENTRIES) {
        const ngrams = table.ngrams.slice(from, from + BLOCK_ENTRIES);
        const frequencies = table.frequencies.slice(from, from + BLOCK_ENTRIES);
        const documents = table.documents.slice(from, from + BLOCK_ENTRIES);
        const place = [indexId, table.n, partition, blockKey(ngrams[ngrams.length - 1])];
        yield [...place, Math.max(...frequencies), ngrams.join('\n'), `{${frequencies}}`, `{${documents}}`];
      }
    }
  }
  const columns = [
    'index_id',
    'n',
    'partition',
    'last',
    'max_frequency',
    'ngrams',
    'frequencies',
    'documents',
  ];
  await compressQuickly(sql);
  await copyRows(sql, 'ngram_blocks', columns, blocks());
}

/** A partition, as `saveNgrams` took it. */
export async function loadNgrams(sql: Sql, index: NgramIndex, partition: number): Promise<NgramTable[]> {
  const { n, last, ngrams, frequencies, documents } = ngramBlocks;
  const lengths = Array.from({ length: index.maxN }, (_, i) => i + 1);
  const blocks = await orm(sql)
    .select({ n, ngrams, frequencies, documents })
    .from(ngramBlocks)
    .where(and(eq(ngramBlocks.indexId, index.id), anyOf(n, lengths), eq(ngramBlocks.partition, partition)))
    .orderBy(n, last, byCodePoint(ngrams));
  return lengths.map((length) => {
    const own = blocks.filter((block) => block.n === length);
    return {
      n: length,
      ngrams: own.flatMap(({ ngrams }) => ngrams.split('\n')),
      frequencies: own.flatMap(({ frequencies }) => frequencies),
      documents: own.flatMap(({ documents }) => documents),
    };
  });
}

/** A block's n-grams as rows, whose columns are those of `entry`. */
const entries = expr`unnest(string_to_array(${ngramBlocks.ngrams}, chr(10)), ${ngramBlocks.frequencies}, ${ngramBlocks.documents})
  as entry (ngram, frequency, documents)`;

const entry = {
  ngram: expr`entry.ngram`.mapWith(String),
  frequency: expr`entry.frequency`.mapWith(Number),
  documents: expr`entry.documents`.mapWith(Number),
};

/** The words are spelled by `ngramWord`. An n-gram that is too long or too rare for the index is not found. */
export async function findNgrams(
  sql: Sql,
  index: NgramIndex,
  wanted: string[][],
): Promise<Map<string, NgramCount>> {
  const ngrams = wanted.map((words) => storable(words.join(' ')));
  const lengths = wanted.map((words) => words.length);
  const partitions = wanted.map((words) => ngramPartition(words, index.partitions));
  const places = expr`(with places as materialized (
    select distinct wanted.n, wanted.partition, candidate.last
    from unnest(${integers(lengths)}, ${integers(partitions)}, ${texts(ngrams.map(blockKey))}) wanted (n, partition, key),
    lateral (
      select key collate "C" as last
      union all
      (select last from ${ngramBlocks}
       where index_id = ${index.id} and n = wanted.n and partition = wanted.partition and last > key
       order by last limit 1)
    ) candidate) table places) places`;
  const { indexId, n, partition, last } = ngramBlocks;
  const counts = await orm(sql)
    .select(entry)
    .from(places)
    .innerJoin(ngramBlocks, expr`(${n}, ${partition}, ${last}) = (places.n, places.partition, places.last)`)
    .crossJoin(entries)
    .where(and(eq(indexId, index.id), expr`${entry.ngram} in (select unnest(${texts(ngrams)}))`));
  return new Map(counts.map((count) => [count.ngram, count]));
}

/** A partition's n-grams of one length. */
export async function ngramsOfPartition(
  sql: Sql,
  index: NgramIndex,
  partition: number,
  n: number,
): Promise<NgramCount[]> {
  const { ngrams, frequencies, documents } = ngramBlocks;
  const blocks = await orm(sql)
    .select({ ngrams, frequencies, documents })
    .from(ngramBlocks)
    .where(
      and(eq(ngramBlocks.indexId, index.id), eq(ngramBlocks.n, n), eq(ngramBlocks.partition, partition)),
    );
  return blocks.flatMap((block) =>
    block.ngrams
      .split('\n')
      .map((ngram, i) => ({ ngram, frequency: block.frequencies[i], documents: block.documents[i] })),
  );
}

export interface NgramQuery {
  n?: number;
  minFrequency?: number;
  prefix?: string;
  after?: Pick<NgramCount, 'ngram' | 'frequency'>;
  limit: number;
}

/** Commonest first. */
export async function listNgrams(sql: Sql, index: NgramIndex, query: NgramQuery): Promise<NgramCount[]> {
  const { n, minFrequency = 1, prefix, after, limit } = query;
  const { maxFrequency } = ngramBlocks;
  const blocks = and(
    eq(ngramBlocks.indexId, index.id),
    given(n, (length) => eq(ngramBlocks.n, length)),
  );
  // On a first page, `limit` blocks each hold an n-gram this common, so no rarer block can matter.
  const floor =
    prefix || after
      ? expr`0`
      : subquery
          .select({ maxFrequency })
          .from(ngramBlocks)
          .where(blocks)
          .orderBy(desc(maxFrequency))
          .offset(limit - 1)
          .limit(1);
  const hasPrefix = given(prefix || undefined, (start) =>
    and(
      gte(ngramBlocks.last, blockKey(start)),
      expr`strpos(${ngramBlocks.ngrams}, ${storable(start)}) > 0`,
      expr`starts_with(${entry.ngram}, ${storable(start)})`,
    ),
  );
  const comesAfter = given(
    after,
    ({ frequency, ngram }) =>
      expr`(-${entry.frequency}, ${byCodePoint(entry.ngram)}) > (${-frequency}::int, ${storable(ngram)})`,
  );
  return orm(sql)
    .select(entry)
    .from(ngramBlocks)
    .crossJoin(entries)
    .where(
      and(
        blocks,
        gte(maxFrequency, expr`greatest(${minFrequency}::int, ${floor})`),
        gte(entry.frequency, minFrequency),
        hasPrefix,
        comesAfter,
      ),
    )
    .orderBy(desc(entry.frequency), byCodePoint(entry.ngram))
    .limit(limit);
}

function blockKey(ngram: string): string {
  return storable(ngram.length <= KEY_CHARACTERS ? ngram : [...ngram].slice(0, KEY_CHARACTERS).join(''));
}
