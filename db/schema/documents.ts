import { sql } from 'drizzle-orm';
import { bigint, boolean, index, integer, pgTable, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import { blobs } from './blobs.ts';
import { bytea, createdAt, json, serialId } from './columns.ts';
import { corpora } from './corpora.ts';

export const corpusReference = () =>
  integer()
    .notNull()
    .references(() => corpora.id, { onDelete: 'cascade' });

export const documents = pgTable(
  'documents',
  {
    id: serialId(),
    corpusId: corpusReference(),
    blobId: uuid()
      .notNull()
      .references(() => blobs.id, { onDelete: 'cascade' }),
    name: text().notNull(),
    sha256: text().notNull(),
    size: bigint({ mode: 'number' }).notNull(),
    settings: json().$type<Record<string, string>>().notNull(),
    status: text({ enum: ['pending', 'read', 'failed'] })
      .notNull()
      .default('pending'),
    /** A removed document's row stays while a published result may still cite it. */
    removed: boolean().notNull().default(false),
    language: text(),
    languageIsCertain: boolean().notNull().default(false),
    languages: json().$type<Record<string, number>>().notNull().default(sql`'{}'`),
    characters: bigint({ mode: 'number' }).notNull().default(0),
    error: text(),
    warnings: text().array().notNull().default(sql`'{}'`),
    createdAt: createdAt(),
  },
  (table) => [
    uniqueIndex().on(table.corpusId, table.sha256).where(sql`not removed`),
    index().on(table.corpusId, table.id),
    index().using('hash', table.name),
    index().on(table.blobId),
  ],
);

export const shards = pgTable(
  'shards',
  {
    id: serialId(),
    corpusId: corpusReference(),
    /** `new` until all its job's shards are tagged, then `live`, and `retired` once a document is removed. */
    state: text({ enum: ['new', 'live', 'retired'] })
      .notNull()
      .default('new'),
    documentIds: integer().array().notNull(),
    /** The shard's place among those of its first document. */
    piece: integer().notNull(),
    splitText: text(),
    /** The text to tag, until `stream` replaces it. */
    source: bytea(),
    stream: bytea(),
    /** Its language had no tagger, or it is from a release that did not record whether it had. */
    mayBeGuessed: boolean().notNull().default(true),
    texts: integer().notNull().default(0),
    sentences: integer().notNull().default(0),
    tokens: integer().notNull().default(0),
    words: integer().notNull().default(0),
  },
  (table) => [index().on(table.corpusId)],
);
