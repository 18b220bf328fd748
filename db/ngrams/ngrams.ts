import { NotFoundError } from '../../core/errors.ts';
import type { NgramTable } from '../../core/ngrams/count.ts';
import { ngramPartition } from '../../core/ngrams/shuffle.ts';
import { storable } from '../../storage/codecs/storable.ts';
import type { Sql } from '../client.ts';
import { type CopyValue, copyRows } from '../copy.ts';

const BLOCK_ENTRIES = 512;
const KEY_CHARACTERS = 200;

export interface NgramIndex {
  id: number;
  shardIds: number[];
  maxN: number;
  minCount: number;
  partitions: number;
  /** What document frequencies are counted out of. */
  texts: number;
  tokens: number;
}

export interface NgramCount {
  ngram: string;
  frequency: number;
  documents: number;
}

export async function createNgramIndex(
  sql: Sql,
  corpusId: number,
  index: Omit<NgramIndex, 'id'>,
): Promise<void> {
  await sql`
    insert into ngram_indexes (corpus_id, shard_ids, max_n, min_count, partitions, texts, tokens)
    values (${corpusId}, ${index.shardIds}::int[], ${index.maxN}, ${index.minCount}, ${index.partitions},
      ${index.texts}, ${index.tokens})`;
}

export async function findNgramIndex(
  sql: Sql,
  corpusId: number,
  published = true,
): Promise<NgramIndex | undefined> {
  const [index] = await sql<NgramIndex[]>`
    select id, shard_ids, max_n, min_count, partitions, texts, tokens from ngram_indexes
    where corpus_id = ${corpusId} and published = ${published}`;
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
  await sql`delete from ngram_indexes where corpus_id = ${corpusId} and id <> ${id}`;
  await sql`update ngram_indexes set published = true where id = ${id}`;
}

export async function deleteUnpublishedNgramIndex(sql: Sql, corpusId: number): Promise<void> {
  await sql`delete from ngram_indexes where corpus_id = ${corpusId} and not published`;
}

export function saveNgrams(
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
  return copyRows(sql, 'ngram_blocks', columns, blocks());
}

/** A partition, as `saveNgrams` took it. */
export async function loadNgrams(sql: Sql, index: NgramIndex, partition: number): Promise<NgramTable[]> {
  const blocks = await sql<(Omit<NgramTable, 'ngrams'> & { ngrams: string })[]>`
    select n, ngrams, frequencies, documents from ngram_blocks
    where index_id = ${index.id} and n = any(array(select generate_series(1, ${index.maxN}::int))) and partition = ${partition}
    order by n, last, ngrams collate "C"`;
  return Array.from({ length: index.maxN }, (_, i) => {
    const own = blocks.filter(({ n }) => n === i + 1);
    return {
      n: i + 1,
      ngrams: own.flatMap(({ ngrams }) => ngrams.split('\n')),
      frequencies: own.flatMap(({ frequencies }) => frequencies),
      documents: own.flatMap(({ documents }) => documents),
    };
  });
}

const entries = (sql: Sql) =>
  sql`unnest(string_to_array(ngrams, chr(10)), frequencies, block.documents) as entry (ngram, frequency, documents)`;

/** The words are spelled by `ngramWord`. An n-gram that is too long or too rare for the index is not found. */
export async function findNgrams(
  sql: Sql,
  index: NgramIndex,
  wanted: string[][],
): Promise<Map<string, NgramCount>> {
  const ngrams = wanted.map((words) => storable(words.join(' ')));
  const lengths = wanted.map((words) => words.length);
  const partitions = wanted.map((words) => ngramPartition(words, index.partitions));
  const counts = await sql<NgramCount[]>`
    with places as materialized (
      select distinct wanted.n, wanted.partition, candidate.last
      from unnest(${lengths}::int[], ${partitions}::int[], ${ngrams.map(blockKey)}::text[]) wanted (n, partition, key),
      lateral (
        select key collate "C" as last
        union all
        (select last from ngram_blocks
         where index_id = ${index.id} and n = wanted.n and partition = wanted.partition and last > key
         order by last limit 1)
      ) candidate)
    select entry.* from places join ngram_blocks block using (n, partition, last), ${entries(sql)}
    where index_id = ${index.id} and ngram in (select unnest(${ngrams}::text[]))`;
  return new Map(counts.map((count) => [count.ngram, count]));
}

/** A partition's n-grams of one length. */
export function ngramsOfPartition(
  sql: Sql,
  index: NgramIndex,
  partition: number,
  n: number,
): Promise<NgramCount[]> {
  return sql<NgramCount[]>`
    select entry.* from ngram_blocks block, ${entries(sql)}
    where index_id = ${index.id} and n = ${n} and partition = ${partition}`;
}

export interface NgramQuery {
  n?: number;
  minFrequency?: number;
  prefix?: string;
  after?: Pick<NgramCount, 'ngram' | 'frequency'>;
  limit: number;
}

/** Commonest first. */
export function listNgrams(sql: Sql, index: NgramIndex, query: NgramQuery): Promise<NgramCount[]> {
  const { n, minFrequency = 1, prefix, after, limit } = query;
  const blocks = sql`ngram_blocks block where index_id = ${index.id} ${n === undefined ? sql`` : sql`and n = ${n}`}`;
  // On a first page, `limit` blocks each hold an n-gram this common, so no rarer block can matter.
  const floor =
    prefix || after
      ? sql`0`
      : sql`(select max_frequency from ${blocks} order by max_frequency desc offset ${limit - 1} limit 1)`;
  return sql<NgramCount[]>`
    select entry.* from (
      select * from ${blocks} and max_frequency >= greatest(${minFrequency}::int, ${floor})
        ${prefix ? sql`and last >= ${blockKey(prefix)} and strpos(ngrams, ${storable(prefix)}) > 0` : sql``}
    ) block, ${entries(sql)}
    where frequency >= ${minFrequency}
      ${prefix ? sql`and starts_with(ngram, ${storable(prefix)})` : sql``}
      ${after ? sql`and (-frequency, ngram collate "C") > (${-after.frequency}::int, ${storable(after.ngram)})` : sql``}
    order by frequency desc, ngram collate "C" limit ${limit}`;
}

function blockKey(ngram: string): string {
  return storable(ngram.length <= KEY_CHARACTERS ? ngram : [...ngram].slice(0, KEY_CHARACTERS).join(''));
}
