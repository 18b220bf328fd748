import { z } from 'zod';
import { PURGE_STATUSES } from '../../../db/df/purge-runs.ts';

export const sourceSchema = z.object({
  name: z.string(),
  corpus: z.string().nullable().describe('The corpus that it follows. Such a source stores no values.'),
  documents: z.int(),
  idfType: z.int(),
  expiresInDays: z.number(),
  lowerCase: z.boolean(),
  fetcher: z.string().nullable(),
  createdAt: z.date(),
});

const lowerBound = z
  .boolean()
  .describe('The service stopped counting: at least `df` documents hold the word.');

export const valueSchema = z.object({ word: z.string(), df: z.int(), savedAt: z.date(), lowerBound });

export const countedSourceSchema = sourceSchema.extend({
  values: z.int(),
  expired: z.int(),
  lowerBounds: z.int(),
});

const frequencySchema = z.object({
  word: z.string(),
  df: z.int().nullable().describe('Null is unknown, which is not 0.'),
  idf: z.number().nullable().describe('For a lower bound, the most that the IDF can be.'),
  status: z.enum(['fresh', 'stale', 'unknown']),
  savedAt: z.date().nullable(),
  lowerBound,
});

export const lookUpSchema = z.object({
  items: z.array(frequencySchema),
  warning: z.string().nullable().describe('Why some words were not fetched.'),
});

export type CountedDfSource = z.infer<typeof countedSourceSchema>;

export type FrequencyLookUp = z.infer<typeof lookUpSchema>;

export const runSchema = z.object({
  jobId: z.guid(),
  source: z.string(),
  schedule: z.string().nullable(),
  tick: z.date().nullable().describe('Null for a run that someone asked for.'),
  days: z.number(),
  dryRun: z.boolean(),
  status: z.enum(PURGE_STATUSES),
  removed: z.int().describe('In a dry run, how many would be.'),
  startedAt: z.date(),
  finishedAt: z.date().nullable(),
});

export const scheduleSchema = z.object({
  name: z.string(),
  source: z.string(),
  days: z.number(),
  cron: z.string(),
  timeZone: z.string(),
  dryRun: z.boolean(),
  enabled: z.boolean(),
  nextRunAt: z.date().nullable(),
  lastRun: runSchema.nullable(),
  createdAt: z.date(),
});

export type ScheduleView = z.infer<typeof scheduleSchema>;
