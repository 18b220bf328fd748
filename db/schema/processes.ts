import {
  bigint,
  boolean,
  doublePrecision,
  integer,
  pgTable,
  primaryKey,
  text,
  uuid,
} from 'drizzle-orm/pg-core';
import { createdAt, moment } from './columns.ts';

/** The running servers, workers and commands. */
export const processes = pgTable('processes', {
  id: uuid().primaryKey(),
  host: text().notNull(),
  pid: integer().notNull(),
  /** False for a command that works only on its own jobs. */
  shared: boolean().notNull(),
  queues: text().array().notNull(),
  concurrency: integer().notNull(),
  startedAt: createdAt(),
  /** Since when it has had no connection. */
  missingSince: moment(),
});

/** When each periodic chore last ran, so that one process of many does it. */
export const chores = pgTable('chores', {
  name: text().primaryKey(),
  ranAt: createdAt(),
});

/** Running totals for the metrics, which outlive the jobs that they count. */
export const taskTotals = pgTable(
  'task_totals',
  {
    queue: text().notNull(),
    outcome: text().notNull(),
    tasks: bigint({ mode: 'number' }).notNull(),
    seconds: doublePrecision().notNull(),
    tokens: bigint({ mode: 'number' }).notNull(),
  },
  (table) => [primaryKey({ columns: [table.queue, table.outcome] })],
);
