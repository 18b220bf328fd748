import {
  bigint,
  boolean,
  doublePrecision,
  index,
  integer,
  pgTable,
  primaryKey,
  text,
  uuid,
} from 'drizzle-orm/pg-core';
import type { BothSides } from '../../core/alignment/bitext.ts';
import type { Verdict } from '../../core/glossaries/review.ts';
import { createdAt, json, serialId } from './columns.ts';
import { corpusReference } from './documents.ts';

/** A corpus has at most one published memory. */
export const memories = pgTable(
  'memories',
  {
    id: serialId(),
    corpusId: corpusReference(),
    /** Tags such as `pt-BR`. */
    source: text().notNull(),
    target: text().notNull(),
    published: boolean().notNull().default(false),
    /** Those of the job that made it, which would make it again. */
    options: json().$type<Record<string, unknown>>().notNull(),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.corpusId)],
);

const sentenceColumns = () => ({
  documents: json().$type<BothSides<string>>().notNull(),
  from: json('first_sentences').$type<BothSides<number>>().notNull(),
  sentences: json().$type<BothSides<string[]>>().notNull(),
});

export const memoryPairs = pgTable(
  'memory_pairs',
  {
    memoryId: integer()
      .notNull()
      .references(() => memories.id, { onDelete: 'cascade' }),
    /** The number of sentences in all pairs before it, so that merging and splitting move no other pair. */
    position: integer().notNull(),
    /** New at every change, so that a change of a pair which has changed meanwhile is noticed. */
    id: bigint({ mode: 'number' }).generatedAlwaysAsIdentity(),
    ...sentenceColumns(),
    confidence: doublePrecision().notNull(),
    verdict: text().$type<Verdict>(),
    correction: uuid(),
  },
  (table) => [primaryKey({ columns: [table.memoryId, table.position] }), index().on(table.id)],
);

/** A person's word on a pair. It hangs on the corpus, not on a memory, and so outlives every run. */
export const memoryCorrections = pgTable(
  'memory_corrections',
  {
    corpusId: corpusReference(),
    id: uuid().notNull(),
    ...sentenceColumns(),
    verdict: text().$type<Verdict>().notNull(),
    decidedAt: createdAt(),
  },
  (table) => [primaryKey({ columns: [table.corpusId, table.id] })],
);
