import { boolean, index, integer, pgTable, primaryKey, text, unique } from 'drizzle-orm/pg-core';
import type { Verdict } from '../../core/glossaries/review.ts';
import type { VerdictChanges } from '../../core/review/verdict.ts';
import type { Entry, TermStatus } from '../../core/termbases/entry.ts';
import { CHANGE_ACTIONS, ENTRY_STATES } from '../../core/termbases/stored.ts';
import { createdAt, json, serialId, sortedText } from './columns.ts';
import { corpora } from './corpora.ts';
import { corpusReference } from './documents.ts';

export const termbases = pgTable('termbases', {
  id: serialId(),
  name: sortedText().notNull().unique(),
  /** The corpus that it was made for. It goes with that corpus, unless it has been shared or imported into since. */
  ownerId: integer()
    .unique()
    .references(() => corpora.id, { onDelete: 'cascade' }),
  createdAt: createdAt(),
  updatedAt: createdAt(),
});

const termbaseReference = () =>
  integer()
    .notNull()
    .references(() => termbases.id, { onDelete: 'cascade' });

const optionalCorpus = () => integer().references(() => corpora.id, { onDelete: 'set null' });

/** The termbase that a corpus's review writes to. */
export const corpusTermbases = pgTable('corpus_termbases', {
  corpusId: corpusReference().primaryKey(),
  termbaseId: termbaseReference(),
});

/** It is narrow, since a search within words reads all of it. */
export const termbaseEntries = pgTable(
  'termbase_entries',
  {
    termbaseId: termbaseReference(),
    /** The order in which entries were added. */
    number: integer().notNull(),
    id: text().notNull(),
    version: integer().notNull(),
    changeId: integer().notNull(),
    state: text({ enum: ENTRY_STATES }).notNull(),
    /** A corpus's id, which is never used again. */
    reviewOf: integer(),
    fingerprint: text(),
    subject: text(),
    /** The search key of each term, after a line break. */
    searchText: sortedText().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.termbaseId, table.number] }),
    unique().on(table.termbaseId, table.id),
  ],
);

/** Every version of every entry, the present one included. */
export const termbaseVersions = pgTable(
  'termbase_versions',
  {
    termbaseId: termbaseReference(),
    number: integer().notNull(),
    version: integer().notNull(),
    changeId: integer().notNull(),
    state: text({ enum: ENTRY_STATES }).notNull(),
    content: json().$type<Entry>().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.termbaseId, table.number, table.version] }),
    index().on(table.changeId),
  ],
);

/** An index of the present versions' terms. */
export const termbaseTerms = pgTable(
  'termbase_terms',
  {
    termbaseId: termbaseReference(),
    number: integer().notNull(),
    language: sortedText().notNull(),
    /** Its search key, cut to fit an index entry. */
    key: sortedText().notNull(),
    status: text().$type<TermStatus>(),
  },
  (table) => [
    index().on(table.termbaseId, table.key, table.number),
    index().on(table.termbaseId, table.number),
  ],
);

/** What one request did, and one undoing takes back. */
export const termbaseChanges = pgTable(
  'termbase_changes',
  {
    id: serialId(),
    termbaseId: termbaseReference(),
    action: text({ enum: CHANGE_ACTIONS }).notNull(),
    summary: text().notNull(),
    author: text().notNull(),
    corpusId: optionalCorpus(),
    verdicts: json().$type<VerdictChanges>(),
    undoes: integer(),
    undoneBy: integer(),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.termbaseId, table.id), index().on(table.corpusId)],
);

/** See `FormVerdict`. Its entry is in the termbase that the corpus writes to. */
export const verdicts = pgTable(
  'verdicts',
  {
    corpusId: corpusReference(),
    languages: text().notNull(),
    form: sortedText().notNull(),
    targetForm: sortedText().notNull(),
    verdict: text().$type<Verdict>(),
    entryId: text(),
    language: text().notNull(),
    found: text().notNull(),
    target: text().notNull(),
    note: text(),
    wrote: text(),
    isTyped: boolean().notNull(),
    decidedAt: createdAt(),
  },
  (table) => [
    primaryKey({ columns: [table.corpusId, table.languages, table.form, table.targetForm] }),
    index().on(table.entryId),
  ],
);
