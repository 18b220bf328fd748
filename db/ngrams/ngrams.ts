import { and, desc, eq, gte } from 'drizzle-orm';
import { ngramPartition } from '../../core/ngrams/shuffle.ts';
import { commonestNgramFirst, type NgramTable } from '../../core/ngrams/table.ts';
import { storable } from '../../storage/codecs/storable.ts';
import { layersOf, type NgramCount, type NgramIndex } from '../../storage/ngrams.ts';
import { compressQuickly, type Sql } from '../client.ts';
import { type BinaryValue, copyBinaryRows, integerArrayBytes } from '../copy.ts';
import { byCodePoint, expr, given, integers, orm, subquery, texts } from '../query.ts';
import { ngramBlocks } from '../schema/ngrams.ts';

const BLOCK_ENTRIES = 512;
const KEY_CHARACTERS = 200;

export async function saveNgrams(
  sql: Sql,
  indexId: number,
  partition: number,
  tables: NgramTable[],
): Promise<void> {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  function* blocks(): Generator<BinaryValue[]> {
    for (const { n, lines, starts, frequencies, documents } of tables) {
      for (let from = 0; from < frequencies.length; from += BLOCK_ENTRIES) {
        const to = Math.min(from + BLOCK_ENTRIES, frequencies.length);
        const linesFrom = (first: number): Uint8Array => lines.subarray(starts[first], starts[to] - 1);
        const own = frequencies.subarray(from, to);
        yield [
          indexId,
          Uint8Array.of(0, n),
          partition,
          blockKey(decoder.decode(linesFrom(to - 1))),
          own.reduce((most, frequency) => Math.max(most, frequency)),
          linesFrom(from),
          integerArrayBytes(own),
          integerArrayBytes(documents.subarray(from, to)),
        ];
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
  await copyBinaryRows(sql, 'ngram_blocks', columns, blocks());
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
  const layers = await Promise.all(layersOf(index).map((layer) => findInLayer(sql, layer, wanted)));
  return new Map(layers.flat().map((count) => [count.ngram, count]));
}

async function findInLayer(sql: Sql, index: NgramIndex, wanted: string[][]): Promise<NgramCount[]> {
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
  return orm(sql)
    .select(entry)
    .from(places)
    .innerJoin(ngramBlocks, expr`(${n}, ${partition}, ${last}) = (places.n, places.partition, places.last)`)
    .crossJoin(entries)
    .where(and(eq(indexId, index.id), expr`${entry.ngram} in (select unnest(${texts(ngrams)}))`));
}

/** One layer's n-grams of one length in a partition. */
export async function loadNgrams(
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
  const own = await listInLayer(sql, index, query);
  if (index.baseId === null) return own;
  const [base] = layersOf(index);
  // Those of the base that have since grown do not count, so more may be needed.
  for (let limit = 2 * query.limit; ; limit *= 4) {
    const earlier = await listInLayer(sql, base, { ...query, limit });
    const words = earlier.map(({ ngram }) => ngram.split(' '));
    const grown = new Set((await findInLayer(sql, index, words)).map(({ ngram }) => ngram));
    const page = [...own, ...earlier.filter(({ ngram }) => !grown.has(ngram))]
      .sort(commonestNgramFirst)
      .slice(0, query.limit);
    if (earlier.length < limit) return page;
    if (page.length === query.limit && commonestNgramFirst(page[query.limit - 1], earlier[limit - 1]) <= 0)
      return page;
  }
}

async function listInLayer(sql: Sql, index: NgramIndex, query: NgramQuery): Promise<NgramCount[]> {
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
