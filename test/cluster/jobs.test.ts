import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { packagePath } from '../../formats/io/package-path.ts';
import { drawnCorpus, exampleFiles } from '../support/corpus.ts';
import { closeGate, installGate } from '../support/faults/gate.ts';
import { childrenOf, signalAll, stillAlive } from '../support/processes.ts';
import { startServer, startWorker } from '../support/server.ts';
import { eventually, inspect, queueBackends } from '../support/services.ts';

describe.each(await queueBackends())('jobs with queues in %s', async (backend) => {
  const server = await startServer({ backend, workers: 0, env: { TERMLOOM_SHARD_TOKENS: '600' } });
  const sql = inspect(server.env.DATABASE_URL);
  await installGate(sql);
  const submit = (corpus) => server.post('/v1/jobs', { type: 'extract', corpus });
  const submitNew = async (corpus, files = exampleFiles) => {
    await server.addCorpus(corpus, files, 'en');
    return submit(corpus);
  };
  const gateAt = (stage) => closeGate(server.env.DATABASE_URL, stage);
  const rowCounts = async () => {
    const tables = [
      'scratch',
      'ngram_indexes',
      'ngram_blocks',
      'extractions',
      'occurrence_buckets',
      'candidate_partitions',
      'rankings',
      'terms',
    ];
    return Promise.all(tables.map(async (table) => [table, (await sql`select from ${sql(table)}`).count]));
  };
  let worker = null;

  test('wait for a worker of the right queue, and say so', async () => {
    const { id, status, waitingFor } = await submitNew('first');
    expect({ status, waitingFor }).toEqual({ status: 'running', waitingFor: 'indexing' });
    const indexer = await startWorker(server.env, '--queues', 'indexing');
    await eventually(async () => expect((await server.get(`/v1/jobs/${id}`)).waitingFor).toBe('extraction'));
    expect(await server.get('/metrics')).toMatch(/termloom_queue_depth\{queue="extraction"\} 3\n/);
    expect((await indexer.stop()).status).toBe(0);

    worker = await startWorker(server.env);
    const job = await server.ended(id);
    expect(job).toMatchObject({ status: 'completed', progress: 1 });
    expect(
      worker.logs().filter((line) => line.msg === 'task done' && line.jobId === id).length,
    ).toBeGreaterThan(3);
    expect(await server.get('/metrics')).toContain(`termloom_tokens_total ${job.result.tokens}\n`);
  });

  test('stream their progress until they end', async () => {
    const gate = await gateAt('tag');
    const { id } = await submitNew('events');
    await gate.reached();
    const response = await fetch(`${server.url}/v1/jobs/${id}/events`);
    await gate.open();
    const events = [...(await response.text()).matchAll(/^data: (.*)\n\n/gm)].map((match) =>
      JSON.parse(match[1]),
    );
    expect(events[0].stages.find((stage) => stage.status === 'running')).toMatchObject({
      name: 'tag',
      done: 0,
      total: 3,
    });
    expect(events.at(-1).status).toBe('completed');
  });

  test('are submitted once per Idempotency-Key', async () => {
    const send = (options) =>
      server.request(
        'POST',
        '/v1/jobs',
        { type: 'index', corpus: 'first', options },
        { 'idempotency-key': 'once' },
      );
    const replies = await Promise.all([send({}), send({}), send({})]);
    expect(replies.map((reply) => reply.status)).toEqual([202, 202, 202]);
    expect(new Set(replies.map((reply) => reply.body.id)).size).toBe(1);
    expect((await send({ maxN: 2 })).status).toBe(409);
  });

  test.each([
    [{ type: 'juggle' }, 400, 'type'],
    [{ type: 'extract' }, 400, 'needs a corpus'],
    [{ type: 'extract', corpus: 'nowhere' }, 404, 'nowhere'],
    [{ type: 'index', corpus: 'first', options: { maxN: 9 } }, 400, 'options.maxN'],
  ])('are refused at once if they are %j', async (request, status, detail) => {
    expect((await server.request('POST', '/v1/jobs', request)).body).toMatchObject({
      status,
      detail: expect.stringContaining(detail),
    });
  });

  test('fail on an empty corpus, and can be retried once it has text', async () => {
    await server.post('/v1/corpora', { name: 'empty' });
    const { id } = await submit('empty');
    expect(await server.ended(id)).toMatchObject({
      status: 'failed',
      error: 'the corpus is empty: it has no documents',
    });
    await server.upload('/v1/corpora/empty/documents', exampleFiles);
    await server.post(`/v1/jobs/${id}/retry`);
    expect(await server.ended(id)).toMatchObject({ status: 'completed', error: null });
    expect((await server.request('POST', `/v1/jobs/${id}/retry`)).status).toBe(409);
    expect((await server.request('POST', `/v1/jobs/${id}/cancel`)).status).toBe(409);
  });

  test('leave the last result in place until the next is whole, and no rubbish when cancelled', async () => {
    const [terms, rows] = [await server.list('/v1/corpora/first/terms?limit=2000'), await rowCounts()];
    await server.upload('/v1/corpora/first/documents', drawnCorpus([20]));
    const gate = await gateAt('rank');
    const { id } = await submit('first');
    await gate.reached();
    expect(await server.list('/v1/corpora/first/terms?limit=2000')).toEqual(terms);

    expect((await server.post(`/v1/jobs/${id}/cancel`)).status).toBe('cancelled');
    await gate.open();
    expect(await server.list('/v1/corpora/first/terms?limit=2000')).toEqual(terms);
    expect(await rowCounts()).toEqual(rows);
  });

  test('stop a task that is busy when they are cancelled', async () => {
    const gate = await gateAt('read');
    const { id } = await submitNew('busy');
    await gate.reached();
    const sandboxes = childrenOf(worker.child.pid);
    signalAll(sandboxes, 'SIGSTOP');
    await gate.open();
    await server.post(`/v1/jobs/${id}/cancel`);
    await eventually(() => expect(stillAlive(sandboxes)).toEqual([]));
  });

  test('of one corpus take turns', async () => {
    const gate = await gateAt('tag');
    const first = await submitNew('shared');
    await gate.reached();
    const second = await submit('shared');
    expect(second.status).toBe('queued');
    await gate.open();
    const [one, two] = [await server.ended(first.id), await server.ended(second.id)];
    expect(two.result).toEqual({ ...one.result, newDocuments: 0 });
    expect(two.stages.filter((stage) => stage.total > 0).map((stage) => stage.queue)).toEqual([
      'filtering',
      'weighting',
    ]);
  });

  test('go with their corpus, even in mid-task', async () => {
    const rows = await rowCounts();
    const gate = await gateAt('merge candidates');
    const { id } = await submitNew('doomed');
    await gate.reached();
    await server.delete('/v1/corpora/doomed');
    await gate.open();
    expect((await server.request('GET', `/v1/jobs/${id}`)).status).toBe(404);
    expect(await rowCounts()).toEqual(rows);
  });

  test('that are small overtake a large one', async () => {
    const gate = await gateAt('tag');
    await server.addCorpus('large', drawnCorpus(Array(80).fill(30)), 'en');
    const large = await server.post('/v1/jobs', { type: 'index', corpus: 'large' });
    await gate.reached();
    const small = await submitNew('small', drawnCorpus([5]));
    await gate.open();
    expect((await server.ended(small.id)).status).toBe('completed');
    const done = worker.logs().filter((line) => line.msg === 'task done' && line.stage === 'tag');
    const turn = done
      .filter(({ jobId }) => jobId === large.id || jobId === small.id)
      .findIndex(({ jobId }) => jobId === small.id);
    expect(turn).toBeLessThan(40);
    await server.delete('/v1/corpora/large');
  });

  test('fail with the cause when a task keeps crashing, and hold up no other', async () => {
    const gate = await gateAt('rank');
    const { id } = await submitNew('crashing');
    for (let starts = 1; starts <= 3; starts++) {
      await eventually(async () => {
        const [task] = await sql`select starts from tasks where id = ${await gate.reached()}`;
        expect(task.starts).toBe(starts);
      });
      signalAll(childrenOf(worker.child.pid), 'SIGKILL');
    }
    const { error } = await server.ended(id);
    expect(error).toBe(
      'task 1 of stage "rank" failed 3 times: its process was killed, perhaps for lack of memory',
    );
    await gate.open();
    expect((await server.ended((await submit('first')).id)).status).toBe('completed');
  });
});

test('a document that exhausts the memory of its task is named, and the rest go on', async () => {
  const server = await startServer({ env: { TERMLOOM_TASK_MEGABYTES: '80' } });
  const bloated = `{"text": "a", "padding": [${'{},'.repeat(4_000_000)}{}]}\n`;
  await server.addCorpus(
    'heavy',
    { 'bloated.jsonl': `{"text": "First line."}\n{"text": "Second."}\n${bloated}`, ...exampleFiles },
    'en',
  );
  const job = await server.runJob({ type: 'index', corpus: 'heavy' });
  expect(job).toMatchObject({ status: 'completed', result: { texts: 3 } });
  expect(job.warnings).toEqual([
    { file: 'bloated.jsonl', message: expect.stringContaining('too much memory') },
  ]);
  expect(server.logs().find((line) => line.kind === 'crashed').error).toContain('ran out of memory');
});

test('a job that an earlier release planned differently starts again, and ends', async () => {
  const server = await startServer({ workers: 0 });
  await server.addCorpus('upgraded', { 'memory.tmx': readFileSync(packagePath('examples', 'memory.tmx')) });
  const { id } = await server.post('/v1/jobs', { type: 'glossary', corpus: 'upgraded' });
  await inspect(server.env.DATABASE_URL)`
    update jobs set options = '{"maxLength": 250}',
      stages = (select json_agg(step) from json_array_elements(stages) step where step ->> 'name' <> 'filter')
    where id = ${id}`;
  await startWorker(server.env);
  const job = await server.ended(id);
  expect(job).toMatchObject({ status: 'completed', result: { pairs: 60 } });
  expect(job.stages).toContainEqual(expect.objectContaining({ name: 'filter', status: 'done' }));
});
