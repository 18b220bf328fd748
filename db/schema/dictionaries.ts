import { sql } from 'drizzle-orm';
import {
  bigint,
  index,
  integer,
  json,
  pgTable,
  primaryKey,
  text,
  uniqueIndex,
  uuid,
} from 'drizzle-orm/pg-core';
import { createdAt, serialId, sortedText } from './columns.ts';

/** A dictionary never changes: replacing one makes a new row under the old name. */
export const dictionaries = pgTable(
  'dictionaries',
  {
    id: serialId(),
    name: sortedText().notNull(),
    sourceLanguage: text().notNull(),
    targetLanguage: text().notNull(),
    origin: json().notNull(),
    statistics: json(),
    /** The job that is still writing it; null once it is published. */
    draftOf: uuid(),
    createdAt: createdAt(),
  },
  (table) => [uniqueIndex().on(table.name).where(sql`draft_of is null`)],
);

/** It has no foreign key, whose check on each row would slow COPY. */
export const dictionaryEntries = pgTable(
  'dictionary_entries',
  {
    dictionaryId: integer().notNull(),
    count: bigint({ mode: 'number' }).notNull(),
    word: sortedText().notNull(),
    /** The word without case or accents. */
    key: sortedText().notNull(),
    /** `[["cat", 0.9], …]`, most probable first. */
    translations: json().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.dictionaryId, table.word] }),
    index().on(table.dictionaryId, table.key),
  ],
);
