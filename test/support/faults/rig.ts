import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { openEmbeddedPostgres } from '../../../services/embedded/postgres.ts';
import { scratchFolder } from '../command.ts';
import { startServer, startWorker } from '../server.ts';
import { atEnd, eventually, inspect, startRedis } from '../services.ts';
import { closeGate, installGate } from './gate.ts';

/** A cluster to do harm to: its own Postgres and Redis, an API and two workers, all on the loopback. */
export async function startRig() {
  const home = scratchFolder();
  const [postgres, redis] = await Promise.all([openEmbeddedPostgres(home), startRedis()]);
  atEnd(postgres.release);
  const env = {
    DATABASE_URL: postgres.url,
    REDIS_URL: redis.url,
    TERMLOOM_SHARD_TOKENS: '600',
    TERMLOOM_LOCK_SECONDS: '2',
    TERMLOOM_DRAIN_SECONDS: '1',
    TERMLOOM_LOG_LEVEL: 'debug',
  };
  const rig = {
    env,
    postgres,
    redis,
    sql: inspect(postgres.url),
    server: null,
    workers: [],
    postmaster: () =>
      Number.parseInt(readFileSync(join(home, 'postgres', 'data', 'postmaster.pid'), 'utf8'), 10),
    async startServer() {
      rig.server = await startServer({ workers: 0, env });
    },
    async addWorker() {
      rig.workers.push(await startWorker(env));
    },
    async removeWorker(worker, signal) {
      rig.workers = rig.workers.filter((each) => each !== worker);
      return worker.stop(signal);
    },
    holderOf: (taskId) =>
      eventually(() => {
        const holder = rig.workers.find((worker) => worker.output.stderr.includes(`"taskId":${taskId},`));
        expect(holder).toBeDefined();
        return holder;
      }),
  };
  await Promise.all([rig.startServer(), rig.addWorker(), rig.addWorker()]);
  await installGate(rig.sql);
  return rig;
}

/** Runs a workload under a new name, with `fault` striking in `stage`, and returns the job and its output. */
export async function runTrial(rig, workload, fault, stage) {
  const name = `trial-${randomUUID()}`;
  const request = await workload.request(name, rig);
  if (request.corpus) await rig.server.addCorpus(name, workload.files, workload.language);
  const recorded = () => rig.sql`select id, status from jobs where idempotency_key = ${name}`;
  const submit = () => rig.server.request('POST', '/v1/jobs', request, { 'idempotency-key': name });
  const [{ last }] = await rig.sql`select coalesce(max(sequence), 0) as last from jobs`;
  /** Submits the job, and waits until one of the stage's tasks is about to commit. */
  const catchTask = async () => {
    const gate = await closeGate(rig.env.DATABASE_URL, stage);
    await submit();
    const taskId = await gate.reached();
    return { ...gate, taskId, holder: await rig.holderOf(taskId) };
  };
  await (fault ? fault({ rig, submit, recorded, catchTask }) : submit());

  const [{ id }] = await eventually(recorded);
  const job = await rig.server.ended(id);
  expect(job).toMatchObject({ status: 'completed', error: null });
  // The same key gives the same job, even if its acknowledgement was lost.
  if (request.corpus) expect((await eventually(submit)).body.id).toBe(id);
  expect(await rig.sql`select from jobs where sequence > ${last}`).toHaveLength(1);
  const output = await workload.output(rig, name, job);
  if (request.corpus) await rig.server.delete(`/v1/corpora/${name}`);
  return { job, output };
}
