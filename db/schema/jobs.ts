import { sql } from 'drizzle-orm';
import {
  bigint,
  boolean,
  index,
  integer,
  pgTable,
  primaryKey,
  real,
  text,
  unique,
  uuid,
} from 'drizzle-orm/pg-core';
import { bytea, createdAt, json, moment } from './columns.ts';
import { corpora } from './corpora.ts';

export interface StageOutline {
  name: string;
  queue: string;
  weight: number;
}

export const jobs = pgTable(
  'jobs',
  {
    id: uuid().primaryKey().defaultRandom(),
    /** The order of submission, in which the jobs of one corpus run. */
    sequence: bigint({ mode: 'number' }).notNull().generatedAlwaysAsIdentity().unique(),
    type: text().notNull(),
    corpusId: integer().references(() => corpora.id, { onDelete: 'cascade' }),
    options: json().notNull(),
    status: text({ enum: ['queued', 'running', 'completed', 'failed', 'cancelled'] })
      .notNull()
      .default('queued'),
    /** The one process whose private queues carry the job; null for the shared queues. */
    ownerId: uuid(),
    stages: json().$type<StageOutline[]>().notNull(),
    stage: integer().notNull().default(-1),
    /** The BullMQ flow that was last enqueued for this stage. */
    flowId: text(),
    result: json(),
    error: text(),
    idempotencyKey: text().unique(),
    createdAt: createdAt(),
    startedAt: moment(),
    finishedAt: moment(),
  },
  (table) => [
    index().on(table.corpusId),
    index('jobs_active').on(table.sequence).where(sql`status in ('queued', 'running')`),
  ],
);

/** Written out, since the index `jobs_active` would not serve a prepared statement with parameters. */
export const jobIsActive = sql`${jobs.status} in ('queued', 'running')`;

export const jobReference = () => uuid().references(() => jobs.id, { onDelete: 'cascade' });

export const tasks = pgTable(
  'tasks',
  {
    id: bigint({ mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
    jobId: jobReference().notNull(),
    stage: integer().notNull(),
    ordinal: integer().notNull(),
    input: json().notNull(),
    output: json(),
    done: boolean().notNull().default(false),
    starts: integer().notNull().default(0),
    failures: integer().notNull().default(0),
    /** The items that were in hand when the task crashed. */
    culprits: integer().array().notNull().default(sql`'{}'`),
    seconds: real(),
    createdAt: createdAt(),
  },
  (table) => [unique().on(table.jobId, table.stage, table.ordinal)],
);

export const jobWarnings = pgTable(
  'job_warnings',
  { jobId: jobReference().notNull(), file: text(), message: text().notNull() },
  (table) => [index().on(table.jobId)],
);

/** What the tasks of one job pass to each other. It is emptied when the job ends. */
export const exchange = pgTable(
  'scratch',
  {
    jobId: jobReference().notNull(),
    name: text().notNull(),
    partition: integer().notNull(),
    part: integer().notNull(),
    data: bytea().notNull(),
  },
  (table) => [primaryKey({ columns: [table.jobId, table.name, table.partition, table.part] })],
);
