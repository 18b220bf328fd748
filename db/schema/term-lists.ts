import { integer, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import type { Matching } from '../../core/lookup/matching.ts';
import { bytea, createdAt, json, sortedText } from './columns.ts';

export const termLists = pgTable('term_lists', {
  name: sortedText().primaryKey(),
  /** New at each replacement, so that a process knows when its copy of the trees is stale. */
  revision: uuid().notNull().defaultRandom(),
  language: text(),
  /** Its different terms; and its entries, repeats included. */
  terms: integer().notNull(),
  entries: integer().notNull(),
  matching: json().$type<Matching>().notNull(),
  /** The PATRICIA tree of the terms as written, and that of their plain spellings and lemmas. */
  index: bytea().notNull(),
  marker: bytea().notNull(),
  updatedAt: createdAt(),
});
