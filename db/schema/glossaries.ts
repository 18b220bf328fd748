import { boolean, doublePrecision, index, integer, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import type { GlossaryEntry } from '../../core/glossaries/entry.ts';
import { createdAt, json, serialId } from './columns.ts';
import { corpusReference } from './documents.ts';

/** A corpus has at most one published glossary for each pair of languages. */
export const glossaries = pgTable(
  'glossaries',
  {
    id: serialId(),
    corpusId: corpusReference(),
    /** Tags such as `pt-BR`. */
    source: text().notNull(),
    target: text().notNull(),
    published: boolean().notNull().default(false),
    /** How many entries lie above the automatic cut-off. */
    cutoff: integer().notNull(),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.corpusId)],
);

export const glossaryEntries = pgTable(
  'glossary_entries',
  {
    glossaryId: integer()
      .notNull()
      .references(() => glossaries.id, { onDelete: 'cascade' }),
    rank: integer().notNull(),
    source: text().notNull(),
    /** Its variants, in lower case. */
    forms: text().array().notNull(),
    partOfSpeech: text().$type<GlossaryEntry['partOfSpeech']>(),
    score: doublePrecision().notNull(),
    frequency: integer().notNull(),
    inconsistent: boolean().notNull(),
    translations: json().$type<GlossaryEntry['translations']>().notNull(),
    /** Its forms and those of its translations, a line each. */
    searchText: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.glossaryId, table.rank] }), index().using('gin', table.forms)],
);
