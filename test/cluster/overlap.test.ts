import { describe, expect, test } from 'vitest';
import { drawnCorpus, exampleFiles } from '../support/corpus.ts';
import { closeGate, installGate } from '../support/faults/gate.ts';
import { startServer, startWorker } from '../support/server.ts';
import { eventually, inspect, queueBackends } from '../support/services.ts';

/** So few that the rest are rare, and there is a survey. */
const options = { commonCandidates: 60 };
const statusesOf = ({ stages }) => Object.fromEntries(stages.map(({ name, status }) => [name, status]));

describe.each(await queueBackends())('stages that overlap, with queues in %s', async (backend) => {
  const server = await startServer({ backend, workers: 0, env: { TERMLOOM_SHARD_TOKENS: '600' } });
  await installGate(inspect(server.env.DATABASE_URL));
  await startWorker(server.env, '--queues', 'extraction,filtering,weighting');
  let indexer = await startWorker(server.env, '--queues', 'indexing');
  const gateAt = (stage) => closeGate(server.env.DATABASE_URL, stage);
  const submit = async (corpus) => {
    await server.addCorpus(corpus, exampleFiles, 'en');
    return (await server.post('/v1/jobs', { type: 'extract', corpus, options })).id;
  };
  const reaches = (id, statuses) =>
    eventually(async () => expect(statusesOf(await server.get(`/v1/jobs/${id}`))).toMatchObject(statuses));

  test('n-grams are counted while the survey and the last merge run', async () => {
    const [survey, rank] = [await gateAt('survey'), await gateAt('rank')];
    const id = await submit('beside');
    await reaches(id, { 'partition n-grams': 'done', survey: 'running', 'count n-grams': 'waiting' });
    await survey.open();
    await reaches(id, { 'count n-grams': 'done', rank: 'running' });
    await rank.open();
    expect((await server.ended(id)).status).toBe('completed');
  });

  test('a job publishes nothing until the stage beside its last is done', async () => {
    const count = await gateAt('count n-grams');
    const id = await submit('last');
    await count.reached();
    await eventually(async () =>
      expect((await server.get(`/v1/jobs/${id}`)).stages.at(-1)).toMatchObject({ name: 'rank', done: 1 }),
    );
    await reaches(id, { 'count n-grams': 'running', rank: 'done' });
    expect((await server.request('GET', '/v1/corpora/last/terms')).status).not.toBe(200);
    await count.open();
    expect((await server.ended(id)).status).toBe('completed');
    expect(await server.list('/v1/corpora/last/ngrams?limit=500')).toEqual(
      await server.list('/v1/corpora/beside/ngrams?limit=500'),
    );
  });

  test("each stage's tasks wait in its own queue, and the job names the one without a worker", async () => {
    const filter = await gateAt('filter');
    const id = await submit('queues');
    await filter.reached();
    await indexer.stop();
    await filter.open();
    await reaches(id, { 'partition n-grams': 'running', survey: 'done', 'rank partitions': 'waiting' });
    expect((await server.get(`/v1/jobs/${id}`)).waitingFor).toBe('indexing');
    expect(await server.get('/metrics')).toMatch(/termloom_queue_depth\{queue="indexing"\} 3\n/);
    indexer = await startWorker(server.env, '--queues', 'indexing');
    expect((await server.ended(id)).status).toBe('completed');
  });
});

test('a shuffle of two levels gives the same n-grams beside the survey as alone', async () => {
  const server = await startServer({ workers: 2, env: { TERMLOOM_SHARD_TOKENS: '100' } });
  const ngramsAfter = async (type, options) => {
    await server.addCorpus(type, drawnCorpus([400, 400]), 'en');
    const { stages } = await server.runJob({ type, corpus: type, options });
    expect(statusesOf({ stages })['count n-grams: regroup']).toBe('done');
    return server.list(`/v1/corpora/${type}/ngrams?limit=1000`);
  };
  const alone = await ngramsAfter('index', {});
  expect(alone.length).toBeGreaterThan(1000);
  expect(await ngramsAfter('extract', options)).toEqual(alone);
});
