import { boolean, doublePrecision, index, integer, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import type { GlossaryEntry } from '../../core/glossaries/entry.ts';
import type { Verdict } from '../../core/glossaries/review.ts';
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

/** A person's word on a pair. It hangs on the corpus, not on a glossary, and so outlives every run. */
export const glossaryDecisions = pgTable(
  'glossary_decisions',
  {
    corpusId: corpusReference(),
    /** Such as `en pt`. Regions are left out, since a run may or may not name them. */
    languages: text().notNull(),
    /** In lower case. The target is empty in a decision on the term as a whole. */
    sourceForm: text().notNull(),
    targetForm: text().notNull(),
    /** As the person wrote them. */
    source: text().notNull(),
    target: text().notNull(),
    verdict: text().$type<Verdict>().notNull(),
    note: text(),
    decidedAt: createdAt(),
  },
  (table) => [primaryKey({ columns: [table.corpusId, table.languages, table.sourceForm, table.targetForm] })],
);
