import { Redis } from 'ioredis';
import { describe, expect, test } from 'vitest';
import { startServer, startWorker } from '../support/server.ts';
import { eventually, inspect, queueBackends } from '../support/services.ts';

const EXPIRED = 45_000;

describe.each(await queueBackends())('with queues in %s', async (backend) => {
  const server = await startServer({ backend });
  await startWorker(server.env, '--queues', 'maintenance');
  const sql = inspect(server.env.DATABASE_URL);

  const addValues = (source, prefix, count, days) => sql`
    insert into df_values
    select id, ${prefix} || n, 1, now() - make_interval(hours => ${days * 24}) from df_sources, generate_series(1, ${count}::int) n
    where name = ${source}`;
  const words = async (source) =>
    (await server.list(`/v1/df-sources/${source}/values?limit=5000`)).map(({ word }) => word);
  const completedRuns = (name, least) =>
    eventually(async () => {
      const runs = (await server.list(`/v1/schedules/${name}/runs`)).filter(
        ({ status }) => status === 'completed',
      );
      expect(runs.length).toBeGreaterThanOrEqual(least);
      return runs.reverse();
    });

  test('a dry run counts, and removes nothing', async () => {
    for (const name of ['web', 'other']) await server.post('/v1/df-sources', { name, documents: 100 });
    await addValues('web', 'expired ', EXPIRED, 30);
    await addValues('web', 'expired 2 fresh ', 1, 29);
    await addValues('other', 'old ', 1, 400);
    await server.post('/v1/schedules', {
      name: 'often',
      source: 'web',
      days: 30,
      cron: '* * * * * *',
      enabled: false,
    });

    const { stdout } = await server.termloom(['schedules', 'run', 'often', '--dry-run']);
    expect(stdout).toBe('Would remove 45,000 values.\n');
    expect(await server.get('/v1/df-sources/web')).toMatchObject({ values: EXPIRED + 1 });
  });

  test('a schedule purges the expired rows and only those, in batches, once a tick', async () => {
    await server.put('/v1/schedules/often', { enabled: true });
    const [, first, ...later] = await completedRuns('often', 4);
    await server.put('/v1/schedules/often', { enabled: false });

    expect([await words('web'), await words('other')]).toEqual([['expired 2 fresh 1'], ['old 1']]);
    expect([first.removed, later[0].removed]).toEqual([EXPIRED, 0]);
    expect((await server.get(`/v1/jobs/${first.jobId}`)).stages.at(-1)).toMatchObject({ total: 3 });
    expect(new Set([first, ...later].map(({ tick }) => tick)).size).toBe(later.length + 1);
  });

  test('a schedule keeps the time of its zone, and must be able to run', async () => {
    const add = (settings) =>
      server.request('POST', '/v1/schedules', {
        name: 'night',
        source: 'web',
        cron: '0 3 * * *',
        ...settings,
      });
    for (const wrong of [
      { cron: '3 * *' },
      { cron: '61 * * * *' },
      { cron: '0 0 30 2 *' },
      { timeZone: 'Mars/Olympus' },
      { days: -1 },
    ]) {
      expect((await add(wrong)).status).toBe(400);
    }
    expect((await add({ timeZone: 'Asia/Kolkata' })).body).toMatchObject({
      days: 365,
      nextRunAt: expect.stringContaining('T21:30:00'),
    });
    expect((await add({})).status).toBe(409);
  });

  if (backend !== 'redis') return;

  test('a schedule comes back after Redis is emptied, with the tick it missed', async () => {
    const redis = new Redis(server.env.REDIS_URL);
    const keys = (pattern) => redis.keys(`${server.env.TERMLOOM_QUEUE_PREFIX}:${pattern}`);
    await server.post('/v1/schedules', { name: 'yearly', source: 'other', cron: '0 0 1 1 *' });
    const [{ id }] = await sql`select id from schedules where name = 'yearly'`;
    const isScheduled = async () => expect(await keys(`maintenance:repeat:purge-${id}:*`)).toHaveLength(1);
    await eventually(isScheduled);

    await sql`update schedules set next_run_at = '2020-01-01Z' where id = ${id}`;
    await redis.del(await keys('*'));
    expect(await completedRuns('yearly', 1)).toMatchObject([
      { tick: '2020-01-01T00:00:00.000Z', removed: 1 },
    ]);
    await eventually(isScheduled);
    redis.disconnect();
  });
});
