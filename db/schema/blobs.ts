import { bigint, index, integer, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import { bytea, createdAt } from './columns.ts';
import { corpora } from './corpora.ts';
import { jobReference } from './jobs.ts';

/** A stored file. It goes with its corpus or job; with neither, a day after it came. */
export const blobs = pgTable(
  'blobs',
  {
    id: uuid().primaryKey().defaultRandom(),
    corpusId: integer().references(() => corpora.id, { onDelete: 'cascade' }),
    jobId: jobReference(),
    name: text().notNull(),
    size: bigint({ mode: 'number' }).notNull().default(0),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.corpusId), index().on(table.jobId)],
);

export const blobChunks = pgTable(
  'blob_chunks',
  {
    blobId: uuid()
      .notNull()
      .references(() => blobs.id, { onDelete: 'cascade' }),
    ordinal: integer().notNull(),
    bytes: bytea().notNull(),
  },
  (table) => [primaryKey({ columns: [table.blobId, table.ordinal] })],
);
