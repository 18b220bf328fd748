import { sql } from 'drizzle-orm';
import { bigint, boolean, index, integer, pgTable, pgView, smallint, text } from 'drizzle-orm/pg-core';
import { serialId, sortedText } from './columns.ts';
import { corpusReference } from './documents.ts';

export const ngramIndexes = pgTable(
  'ngram_indexes',
  {
    id: serialId(),
    corpusId: corpusReference(),
    published: boolean().notNull().default(false),
    shardIds: integer().array().notNull(),
    maxN: smallint().notNull(),
    minCount: integer().notNull(),
    partitions: integer().notNull(),
    texts: integer().notNull(),
    tokens: bigint({ mode: 'number' }).notNull(),
    /** The earlier index, no longer published, that has the counts which this one lacks. */
    baseId: integer(),
    baseTokens: bigint({ mode: 'number' }),
  },
  (table) => [index().on(table.corpusId)],
);

/** Runs of n-grams in code point order: a row each would take several times the space. */
export const ngramBlocks = pgTable(
  'ngram_blocks',
  {
    indexId: integer()
      .notNull()
      .references(() => ngramIndexes.id, { onDelete: 'cascade' }),
    n: smallint().notNull(),
    partition: integer().notNull(),
    /** The start of the block's last n-gram, cut to fit an index entry. */
    last: sortedText().notNull(),
    maxFrequency: integer().notNull(),
    /** One n-gram a line. */
    ngrams: text().notNull(),
    frequencies: integer().array().notNull(),
    documents: integer().array().notNull(),
  },
  (table) => [index().on(table.indexId, table.n, table.partition, table.last)],
);

/** The published n-grams as rows, for those who query with SQL. Counts only grow, so of two layers the greater is right. */
export const ngrams = pgView('ngrams', {
  corpusId: integer(),
  n: smallint(),
  ngram: text(),
  frequency: integer(),
  documents: integer(),
}).as(sql`
  select i.corpus_id, b.n, entry.ngram, entry.frequency, entry.documents
  from ngram_indexes i
  join ngram_blocks b on b.index_id = i.id,
  unnest(string_to_array(b.ngrams, chr(10)), b.frequencies, b.documents) as entry (ngram, frequency, documents)
  where i.published and i.base_id is null
  union all
  select i.corpus_id, b.n, entry.ngram, max(entry.frequency), max(entry.documents)
  from ngram_indexes i
  join ngram_blocks b on b.index_id in (i.id, i.base_id),
  unnest(string_to_array(b.ngrams, chr(10)), b.frequencies, b.documents) as entry (ngram, frequency, documents)
  where i.published and i.base_id is not null
  group by i.corpus_id, b.n, entry.ngram`);
