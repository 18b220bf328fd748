import { z } from 'zod';
import { listPurgeRuns } from '../../../db/df/purge-runs.ts';
import {
  changeSchedule,
  createSchedule,
  deleteSchedule,
  listSchedules,
  type Schedule,
  scheduleNamed,
} from '../../../db/df/schedules.ts';
import { dfSourceNamed } from '../../../db/df/sources.ts';
import { nextTick } from '../../../workers/maintenance/cron.ts';
import { daysSchema } from '../../../workers/maintenance/options.ts';
import type { Connections } from '../../../workers/runners/queue/connections.ts';
import { runSchedule } from '../../../workers/runners/queue/schedulers.ts';
import type { Api } from '../api.ts';
import { runSchema, type ScheduleView, scheduleSchema } from '../df/schemas.ts';
import { jobSchema, viewJob } from '../jobs/view.ts';
import { pageOf, pageQuery, pageSchema, positionIn } from '../paging.ts';
import { nameParams, nameSchema, noContent, rowId } from '../schemas.ts';

const cronSchema = z
  .string()
  .max(200)
  .transform((cron) => cron.trim().replace(/\s+/g, ' '))
  .describe('Five fields, or six with seconds first.');

const settings = z
  .strictObject({
    cron: cronSchema,
    timeZone: z.string().max(100).describe('An IANA name. At first UTC.'),
    days: daysSchema.describe("Values at least this old are removed. At first, the source's expiry."),
    dryRun: z.boolean(),
    enabled: z.boolean(),
  })
  .partial();

const tags = ['schedules'];
const config = { access: 'admin' } as const;
const oneSchedule = { tags, params: nameParams, response: { 200: scheduleSchema } };

/** These routes change only Postgres. Within seconds, recovery brings BullMQ's schedulers in line with it. */
export function addScheduleRoutes(api: Api, connections: Connections): void {
  const { database: sql } = connections;
  const view = async (schedule: Schedule): Promise<ScheduleView> => {
    const [lastRun = null] = await listPurgeRuns(sql, { scheduleId: schedule.id }, 1);
    return { ...schedule, nextRunAt: schedule.enabled ? schedule.nextRunAt : null, lastRun };
  };

  const newSchedule = settings.extend({ name: nameSchema, source: nameSchema, cron: cronSchema });
  api.post(
    '/v1/schedules',
    {
      config,
      schema: {
        tags,
        summary: 'Schedule purges of a DF source',
        body: newSchedule,
        response: { 201: scheduleSchema },
      },
    },
    async ({ body }, reply) => {
      const source = await dfSourceNamed(sql, body.source);
      const chosen = { timeZone: 'UTC', days: source.expiresInDays, dryRun: false, enabled: true, ...body };
      await createSchedule(sql, body.name, source.id, { ...chosen, nextRunAt: nextTick(chosen, new Date()) });
      return reply.code(201).send(await view(await scheduleNamed(sql, body.name)));
    },
  );

  api.get(
    '/v1/schedules',
    {
      schema: {
        tags,
        summary: 'List schedules',
        querystring: z.object(pageQuery),
        response: { 200: pageSchema(scheduleSchema) },
      },
    },
    async ({ query: { cursor, limit } }) => {
      const schedules = await listSchedules(sql, positionIn(cursor, z.string()) ?? '', limit + 1);
      return pageOf(await Promise.all(schedules.map(view)), limit, (last) => last.name);
    },
  );

  api.get(
    '/v1/schedules/:name',
    { schema: { ...oneSchedule, summary: 'Get a schedule' } },
    async ({ params }) => view(await scheduleNamed(sql, params.name)),
  );

  api.put(
    '/v1/schedules/:name',
    { config, schema: { ...oneSchedule, summary: 'Change the settings that are given', body: settings } },
    async ({ params, body }) => {
      const changed = { ...(await scheduleNamed(sql, params.name)), ...body };
      await changeSchedule(sql, changed.id, { ...changed, nextRunAt: nextTick(changed, new Date()) });
      return view(await scheduleNamed(sql, params.name));
    },
  );

  api.delete(
    '/v1/schedules/:name',
    {
      config,
      schema: {
        ...oneSchedule,
        summary: "Delete a schedule; its runs stay in its source's history",
        response: noContent,
      },
    },
    async ({ params }, reply) => {
      await deleteSchedule(sql, (await scheduleNamed(sql, params.name)).id);
      return reply.code(204).send();
    },
  );

  const runNow = z.strictObject({ dryRun: z.boolean().optional() }).nullish();
  api.post(
    '/v1/schedules/:name/run',
    {
      config,
      schema: {
        ...oneSchedule,
        summary: "Run a schedule's purge now",
        body: runNow,
        response: { 202: jobSchema },
      },
    },
    async ({ params, body }, reply) => {
      const job = await runSchedule(connections, { ...(await scheduleNamed(sql, params.name)), ...body });
      return reply
        .code(202)
        .header('location', `/v1/jobs/${job.id}`)
        .send(await viewJob(sql, job));
    },
  );

  addHistoryRoute(
    api,
    connections,
    '/v1/schedules/:name/runs',
    "List a schedule's runs, newest first",
    async (name) => ({
      scheduleId: (await scheduleNamed(sql, name)).id,
    }),
  );
  addHistoryRoute(
    api,
    connections,
    '/v1/df-sources/:name/purges',
    "List a DF source's purges, newest first",
    async (name) => ({
      sourceId: (await dfSourceNamed(sql, name)).id,
    }),
  );
}

function addHistoryRoute(
  api: Api,
  { database: sql }: Connections,
  path: string,
  summary: string,
  ownerNamed: (name: string) => Promise<{ sourceId: number } | { scheduleId: number }>,
): void {
  api.get(
    path,
    {
      schema: {
        tags,
        summary,
        params: nameParams,
        querystring: z.object(pageQuery),
        response: { 200: pageSchema(runSchema) },
      },
    },
    async ({ params, query: { cursor, limit } }) => {
      const runs = await listPurgeRuns(
        sql,
        await ownerNamed(params.name),
        limit + 1,
        positionIn(cursor, rowId),
      );
      return pageOf(runs, limit, (last) => last.id);
    },
  );
}
