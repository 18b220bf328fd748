import { sql } from 'drizzle-orm';
import { bigint, index, integer, pgTable, primaryKey, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import type { Translation } from '../../core/dictionaries/ptd.ts';
import type { PtdStatistics } from '../../core/dictionaries/statistics.ts';
import { createdAt, json, serialId, sortedText } from './columns.ts';

/** What a dictionary was made from. */
export interface DictionaryOrigin {
  /** Such as `import`, `align` or `compose`. */
  operation: string;
  /** The names of files, corpora or other dictionaries. */
  inputs: string[];
  options?: Record<string, unknown>;
}

/** A dictionary never changes: replacing one makes a new row under the old name. */
export const dictionaries = pgTable(
  'dictionaries',
  {
    id: serialId(),
    name: sortedText().notNull(),
    sourceLanguage: text().notNull(),
    targetLanguage: text().notNull(),
    origin: json().$type<DictionaryOrigin>().notNull(),
    statistics: json().$type<PtdStatistics>(),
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
    translations: json().$type<Translation[]>().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.dictionaryId, table.word] }),
    index().on(table.dictionaryId, table.key),
  ],
);
