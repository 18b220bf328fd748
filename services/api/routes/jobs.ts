import { Readable } from 'node:stream';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import type { Sql } from '../../../db/client.ts';
import { corpusNamed } from '../../../db/corpora/corpora.ts';
import { countActiveJobs, JOB_STATUSES, jobById, listJobs } from '../../../db/jobs/jobs.ts';
import type { Connections } from '../../../workers/runners/queue/connections.ts';
import { cancelJob, retryJob, submitJob } from '../../../workers/runners/queue/jobs/control.ts';
import { requireScope } from '../access.ts';
import type { Api } from '../api.ts';
import { JobEvents } from '../jobs/events.ts';
import { jobSchema, viewJob, viewJobs } from '../jobs/view.ts';
import { pageOf, pageQuery, pageSchema, positionIn } from '../paging.ts';
import { HttpError } from '../problems.ts';
import { idParams, nameSchema } from '../schemas.ts';

const jobQuery = z.object({
  ...pageQuery,
  corpus: nameSchema.optional(),
  status: z.enum(JOB_STATUSES).optional(),
  type: z.string().optional(),
});

const tags = ['jobs'];

export async function checkRoom({ limits }: Api, sql: Sql): Promise<void> {
  if ((await countActiveJobs(sql)) < limits.activeJobs) return;
  throw new HttpError(
    429,
    `${limits.activeJobs} jobs are queued or running already (TERMLOOM_MAX_ACTIVE_JOBS)`,
  );
}

export function addJobRoutes(api: Api, connections: Connections): void {
  const { database: sql, jobTypes } = connections;
  const checkScope = (request: FastifyRequest, type: string): void => {
    if (jobTypes.get(type)?.admin) requireScope(request, 'admin');
  };

  const newJob = z.strictObject({
    type: z.enum([...jobTypes.keys()]),
    corpus: nameSchema.optional(),
    options: z
      .looseObject({})
      .optional()
      .describe('See the schema named after the type, such as `extract-options`.'),
  });
  const headers = z.object({ 'idempotency-key': z.string().min(1).max(255).optional() });
  api.post(
    '/v1/jobs',
    { schema: { tags, summary: 'Submit a job', body: newJob, headers, response: { 202: jobSchema } } },
    async (request, reply) => {
      checkScope(request, request.body.type);
      await checkRoom(api, sql);
      const { id } = await submitJob(connections, {
        ...request.body,
        idempotencyKey: request.headers['idempotency-key'],
      });
      reply.code(202).header('location', `/v1/jobs/${id}`);
      return viewJob(sql, await jobById(sql, id));
    },
  );

  api.get(
    '/v1/jobs',
    {
      schema: {
        tags,
        summary: 'List jobs, newest first',
        querystring: jobQuery,
        response: { 200: pageSchema(jobSchema) },
      },
    },
    async ({ query: { cursor, limit, corpus, status, type } }) => {
      const corpusId = corpus === undefined ? undefined : (await corpusNamed(sql, corpus)).id;
      const jobs = await listJobs(sql, { corpusId, status, type }, positionIn(cursor, z.int()), limit + 1);
      const { items, next } = pageOf(jobs, limit, (last) => last.sequence);
      return { items: await viewJobs(sql, items), next };
    },
  );

  const oneJob = { tags, params: idParams, response: { 200: jobSchema } };
  api.get('/v1/jobs/:id', { schema: { ...oneJob, summary: 'Get a job' } }, async ({ params }) =>
    viewJob(sql, await jobById(sql, params.id)),
  );

  api.post('/v1/jobs/:id/cancel', { schema: { ...oneJob, summary: 'Cancel a job' } }, async (request) => {
    checkScope(request, (await jobById(sql, request.params.id)).type);
    return viewJob(sql, await cancelJob(connections, request.params.id));
  });

  api.post(
    '/v1/jobs/:id/retry',
    { schema: { ...oneJob, summary: 'Run a failed or cancelled job again', response: { 202: jobSchema } } },
    async (request, reply) => {
      checkScope(request, (await jobById(sql, request.params.id)).type);
      await checkRoom(api, sql);
      return reply.code(202).send(await viewJob(sql, await retryJob(connections, request.params.id)));
    },
  );

  addEventRoute(api, connections);
}

function addEventRoute(api: Api, { database }: Connections): void {
  const events = new JobEvents(database);
  const open = new Set<FastifyReply>();
  // A stream would keep a stopping server waiting for as long as its job runs. Clients connect again.
  api.addHook('preClose', async () => {
    for (const reply of open) reply.raw.destroy();
  });

  const summary = 'Follow a job: server-sent events, each holding the job, until it ends';
  api.get(
    '/v1/jobs/:id/events',
    { schema: { tags, summary, params: idParams, produces: ['text/event-stream'] } },
    async ({ params }, reply) => {
      const { id } = await jobById(database, params.id);
      const closed = new AbortController();
      open.add(reply);
      reply.raw.on('close', () => {
        open.delete(reply);
        closed.abort();
      });
      reply.type('text/event-stream').headers({ 'cache-control': 'no-store', 'x-accel-buffering': 'no' });
      return reply.send(Readable.from(events.stream(id, closed.signal)));
    },
  );
}
