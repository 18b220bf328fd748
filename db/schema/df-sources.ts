import {
  bigint,
  boolean,
  doublePrecision,
  index,
  integer,
  pgTable,
  primaryKey,
  smallint,
  text,
  uuid,
} from 'drizzle-orm/pg-core';
import type { IdfType } from '../../core/df/idf.ts';
import { createdAt, moment, serialId, sortedText } from './columns.ts';
import { corpora } from './corpora.ts';

export const dfSources = pgTable('df_sources', {
  id: serialId(),
  name: sortedText().notNull().unique(),
  /** Set for a source that reads a corpus's n-gram index, and so has no values or count of its own. */
  corpusId: integer().references(() => corpora.id, { onDelete: 'cascade' }),
  documents: bigint({ mode: 'number' }),
  idfType: smallint().$type<IdfType>().notNull(),
  expiresInDays: doublePrecision().notNull(),
  lowerCase: boolean().notNull(),
  /** A name in the operator's configuration, never an address. */
  fetcher: text(),
  createdAt: createdAt(),
});

const sourceReference = () =>
  integer()
    .notNull()
    .references(() => dfSources.id, { onDelete: 'cascade' });

export const dfValues = pgTable(
  'df_values',
  {
    sourceId: sourceReference(),
    word: sortedText().notNull(),
    df: bigint({ mode: 'number' }).notNull(),
    savedAt: moment().notNull(),
    /** The service stopped counting: at least `df` documents hold the word. */
    lowerBound: boolean().notNull().default(false),
  },
  (table) => [primaryKey({ columns: [table.sourceId, table.word] })],
);

/** When each fetcher may next be called, by any process. */
export const fetchTurns = pgTable('fetch_turns', {
  fetcher: text().primaryKey(),
  nextAt: moment().notNull(),
});

export const schedules = pgTable('schedules', {
  id: serialId(),
  name: sortedText().notNull().unique(),
  sourceId: sourceReference(),
  days: doublePrecision().notNull(),
  cron: text().notNull(),
  timeZone: text().notNull(),
  dryRun: boolean().notNull(),
  enabled: boolean().notNull(),
  /** The first tick that has not run yet. */
  nextRunAt: moment().notNull(),
  createdAt: createdAt(),
});

export const purgeRuns = pgTable(
  'purge_runs',
  {
    id: serialId(),
    /** No foreign key: the history outlives its jobs. */
    jobId: uuid().notNull().unique(),
    sourceId: sourceReference(),
    scheduleId: integer().references(() => schedules.id, { onDelete: 'set null' }),
    /** Null for a run that someone asked for. */
    tick: moment(),
    days: doublePrecision().notNull(),
    dryRun: boolean().notNull(),
    status: text({ enum: ['running', 'completed', 'stopped'] })
      .notNull()
      .default('running'),
    removed: bigint({ mode: 'number' }).notNull().default(0),
    startedAt: createdAt(),
    finishedAt: moment(),
  },
  (table) => [index().on(table.sourceId, table.id), index().on(table.scheduleId, table.id)],
);
