import {
  type AnyPgColumn,
  bigint,
  boolean,
  doublePrecision,
  index,
  integer,
  pgTable,
  primaryKey,
  text,
} from 'drizzle-orm/pg-core';
import type { RelatedTerm } from '../../core/terms/bracketing/relations.ts';
import { bytea, createdAt, json, serialId } from './columns.ts';
import { corpusReference, shards } from './documents.ts';

const shardReference = () =>
  integer()
    .notNull()
    .references(() => shards.id, { onDelete: 'cascade' });

/** A shard's sentences once more, a few pages to a row, from which contexts are shown. */
export const excerpts = pgTable(
  'excerpts',
  {
    shardId: shardReference(),
    firstToken: integer().notNull(),
    data: bytea().notNull(),
  },
  (table) => [primaryKey({ columns: [table.shardId, table.firstToken] })],
);

/** The candidates of a whole corpus. They are kept, so that other rules or another ranker cost only the later stages. */
export const extractions = pgTable(
  'extractions',
  {
    id: serialId(),
    corpusId: corpusReference(),
    settingsHash: text('recipe').notNull(),
    shardIds: integer().array().notNull(),
    partitions: integer().notNull(),
    texts: integer().notNull(),
    words: bigint({ mode: 'number' }).notNull(),
    /** The extraction that this one updates. Its own partitions then hold only what the added shards changed. */
    baseId: integer().references((): AnyPgColumn => extractions.id, { onDelete: 'cascade' }),
  },
  (table) => [index().on(table.corpusId)],
);

const extractionReference = () =>
  integer()
    .notNull()
    .references(() => extractions.id, { onDelete: 'cascade' });

export const candidatePartitions = pgTable(
  'candidate_partitions',
  {
    extractionId: extractionReference(),
    partition: integer().notNull(),
    /** Pairs of a frequency and the number of candidates that have it. */
    histogram: json().$type<[number, number][]>().notNull(),
    data: bytea().notNull(),
    /** What it was summed from. The first release kept that elsewhere. */
    part: bytea(),
  },
  (table) => [primaryKey({ columns: [table.extractionId, table.partition] })],
);

/** Where each form occurs, for the forms that hash to a bucket. */
export const occurrenceBuckets = pgTable(
  'occurrence_buckets',
  {
    extractionId: extractionReference(),
    bucket: integer().notNull(),
    partition: integer().notNull(),
    data: bytea().notNull(),
  },
  (table) => [primaryKey({ columns: [table.extractionId, table.bucket, table.partition] })],
);

export const rankings = pgTable(
  'rankings',
  {
    id: serialId(),
    corpusId: corpusReference(),
    extractionId: extractionReference(),
    published: boolean().notNull().default(false),
    options: json().$type<Record<string, unknown>>().notNull(),
    /** How many terms were ranked, and how many of them lie above the automatic cut-off. */
    total: integer().notNull(),
    cutoff: integer().notNull(),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.corpusId), index().on(table.extractionId)],
);

export const terms = pgTable(
  'terms',
  {
    rankingId: integer()
      .notNull()
      .references(() => rankings.id, { onDelete: 'cascade' }),
    rank: integer().notNull(),
    term: text().notNull(),
    score: doublePrecision().notNull(),
    frequency: integer().notNull(),
    documents: integer().notNull(),
    isName: boolean().notNull(),
    /** Its variants in lower case, one a line. */
    forms: text().notNull(),
    /** Null where there are none. */
    narrower: json().$type<RelatedTerm[]>(),
  },
  (table) => [primaryKey({ columns: [table.rankingId, table.rank] })],
);

/** The rest of what is known of a few terms in a row. Keeping it out of `terms` keeps a search there quick. */
export const termDetails = pgTable(
  'term_details',
  {
    rankingId: integer()
      .notNull()
      .references(() => rankings.id, { onDelete: 'cascade' }),
    block: integer().notNull(),
    data: bytea().notNull(),
  },
  (table) => [primaryKey({ columns: [table.rankingId, table.block] })],
);
