// The real workers, queues and database, but with all workers in this process.

import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { connect } from '../../../db/client.ts';
import { isActive, jobById } from '../../../db/jobs/jobs.ts';
import { processConnectionName } from '../../../db/operations/processes.ts';
import { type Runtime, startRuntime } from '../../../services/runtime.ts';
import { readSettings, type Settings } from '../../../services/settings.ts';
import { withStore } from '../../../services/store.ts';
import type { JobType } from '../../../workers/contract/definition.ts';
import { submitJob } from '../../../workers/runners/queue/jobs/control.ts';
import { type Sandbox, SandboxPool } from '../../../workers/runners/queue/sandbox/pool.ts';
import { processTask } from '../../../workers/runners/queue/sandbox/process-task.ts';

const WORKERS_PER_HOST = 8;
const POLL_MILLISECONDS = 100;
const MOST_SECONDS = 900;

export async function startRedis(): Promise<{ url: string; pid: string; stop(): void }> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  const server = spawn('redis-server', ['--port', String(port), '--bind', '127.0.0.1', '--save', '']);
  await new Promise((resolve, reject) => {
    createInterface({ input: server.stdout }).on(
      'line',
      (line) => line.includes('Ready to accept') && resolve(line),
    );
    server.on('error', reject).on('exit', () => reject(new Error('redis-server did not start')));
  });
  return { url: `redis://127.0.0.1:${port}`, pid: String(server.pid), stop: () => server.kill() };
}

function sandboxHere(url: string, jobTypes: ReadonlyMap<string, JobType>): Sandbox {
  const database = connect(url, 'termloom sandbox', 1);
  return {
    start() {},
    run: (request) => processTask({ database, jobTypes, tell: async () => {} }, request),
    kill: () => database.end({ timeout: 0 }),
  };
}

function withHosts<Result>(
  settings: Settings,
  job: JobType,
  hosts: number,
  use: (runtime: Runtime) => Promise<Result>,
): Promise<Result> {
  const processId = randomUUID();
  const jobTypes = new Map([[job.name, job]]);
  return withStore(settings, processConnectionName(processId), async (store) => {
    const sandboxes = new SandboxPool(
      Array.from({ length: WORKERS_PER_HOST }, () => sandboxHere(store.url, jobTypes)),
    );
    const role = {
      processId,
      kind: 'member',
      queues: ['indexing'],
      concurrency: WORKERS_PER_HOST,
      sandboxes,
    } as const;
    const runtime = await startRuntime(settings, store, role);
    runtime.connections.jobTypes = jobTypes;
    try {
      return await (hosts > 1 ? withHosts(settings, job, hosts - 1, use) : use(runtime));
    } finally {
      await runtime.close(0.5);
    }
  });
}

/** Runs the job on so many workers, and gives how far each of the `clocks` went meanwhile, and how many tasks there were. */
export function runOnWorkers(
  env: Record<string, string | undefined>,
  job: JobType,
  workers: number,
  clocks: (() => number)[],
): Promise<{ tasks: number; times: number[] }> {
  const settings = readSettings({ ...env, TERMLOOM_LOG_LEVEL: 'error', TERMLOOM_LOCK_SECONDS: '120' });
  return withHosts(settings, job, workers / WORKERS_PER_HOST, async ({ connections }) => {
    const { database: sql } = connections;
    const before = clocks.map((clock) => clock());
    let state = await submitJob(connections, { type: job.name });
    for (const end = Date.now() + 1000 * MOST_SECONDS; isActive(state) && Date.now() < end; ) {
      await sleep(POLL_MILLISECONDS);
      state = await jobById(sql, state.id);
    }
    if (state.status !== 'completed') throw new Error(`the simulated job is ${state.status}: ${state.error}`);
    const times = clocks.map((clock, i) => clock() - before[i]);
    const [{ tasks }] = await sql`select count(*) as tasks from tasks where job_id = ${state.id}`;
    return { tasks: Number(tasks), times };
  });
}
