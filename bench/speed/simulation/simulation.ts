import { connect } from '../../../db/client.ts';
import { openEmbeddedPostgres } from '../../../services/embedded/postgres.ts';
import { printRow, scaled, sumOf } from '../../support/figures.ts';
import { parentOf, serverSeconds } from '../../support/measure.ts';
import type { Workspace } from '../../support/workspace.ts';
import { serialSeconds } from '../stages.ts';
import { runOnWorkers, startRedis } from './cluster.ts';
import { type SimulatedStage, scaledStages, simulatedJob } from './job.ts';
import { type Profile, profileExtraction } from './profile.ts';

const PROFILED_WORDS = 5_000_000;
const TIMES_AS_LARGE = 4;
const WORKERS = 64;
const EMPTY_TASKS = 2000;
const BILLION = 1e9;
const MEGABYTE = 2 ** 20;

interface Servers {
  databaseUrl: string;
  redisUrl: string;
  postgresSeconds(): number;
  redisSeconds(): number;
}

async function simulate(servers: Servers, stages: SimulatedStage[], backend: 'Redis' | 'Postgres') {
  const env = {
    DATABASE_URL: servers.databaseUrl,
    REDIS_URL: backend === 'Redis' ? servers.redisUrl : undefined,
  };
  const clocks = [() => performance.now() / 1000, servers.postgresSeconds, servers.redisSeconds];
  const { tasks, times } = await runOnWorkers(env, simulatedJob(stages), WORKERS, clocks);
  const [wall, postgres, redis] = times;
  return { tasks, wall, postgres, redis };
}

function printProfile({ words, stages }: Profile, postgresSeconds: number): void {
  printRow('Real run: words, CPU s of Postgres, serial s', words, postgresSeconds, serialSeconds(stages));
  printRow('Stage', 'Tasks', 'Task s', 'Wall s', 'MB written', 'MB read', 'Round trips');
  for (const { name, taskSeconds, wallSeconds, written, read, turns } of stages)
    printRow(
      name,
      taskSeconds.length,
      sumOf(taskSeconds),
      wallSeconds,
      written / MEGABYTE,
      read / MEGABYTE,
      turns,
    );
}

/** How many tasks that do nothing the queue and its bookkeeping can pass. */
async function benchQueues(servers: Servers): Promise<void> {
  const stage = { name: 'nothing', tasks: scaled(EMPTY_TASKS), seconds: 0, written: 0, read: 0, turns: 0 };
  printRow('Queue in', 'Empty tasks a second', 'CPU ms of Postgres a task', 'Of Redis');
  for (const backend of ['Redis', 'Postgres'] as const) {
    const { tasks, wall, postgres, redis } = await simulate(servers, [stage], backend);
    printRow(
      backend,
      tasks / wall,
      (1000 * postgres) / tasks,
      backend === 'Redis' ? (1000 * redis) / tasks : '',
    );
  }
}

async function benchCluster(workspace: Workspace, servers: Servers): Promise<void> {
  const before = servers.postgresSeconds();
  const profile = await profileExtraction(workspace, servers.databaseUrl, scaled(PROFILED_WORDS));
  const realPostgres = servers.postgresSeconds() - before;
  printProfile(profile, realPostgres);
  await benchQueues(servers);

  const stages = scaledStages(profile.stages, TIMES_AS_LARGE);
  const total = (field: 'seconds' | 'written' | 'read'): number =>
    sumOf(stages.map((stage) => stage.tasks * stage[field]));
  const words = profile.words * TIMES_AS_LARGE;
  const { tasks, wall, postgres, redis } = await simulate(servers, stages, 'Redis');
  printRow('Simulated words', words);
  printRow('Tasks, and their waits in s', tasks, total('seconds'));
  printRow('Wall s', wall);
  printRow(
    'MB a second through Postgres: written, read',
    total('written') / MEGABYTE / wall,
    total('read') / MEGABYTE / wall,
  );
  printRow('CPU s of Postgres, and of Redis', postgres, redis);
  printRow('Workers that this machine kept busy', total('seconds') / wall);
  // Real rows may cost Postgres more than the same number of plain bytes.
  const perCore = total('seconds') / Math.max(postgres, realPostgres * TIMES_AS_LARGE);
  printRow('Workers that a core of Postgres carries, and one of Redis', perCore, total('seconds') / redis);

  const minutes = (seconds: number, measuredWords: number): number =>
    (seconds * BILLION) / measuredWords / 60;
  printRow('Minutes for a billion words: with this Postgres', minutes(wall, words));
  printRow(
    'With a Postgres that keeps up, and its cores',
    minutes(total('seconds') / WORKERS, words),
    WORKERS / perCore,
  );
  printRow(
    'Serial steps besides, if they all grow in proportion',
    minutes(serialSeconds(profile.stages), profile.words),
  );
}

function postmasterOf(url: string): Promise<string> {
  const sql = connect(url, 'bench', 1);
  return sql`select pg_backend_pid() as pid`
    .then(([{ pid }]) => parentOf(String(pid)))
    .finally(() => sql.end());
}

/** Measures the tasks of a real run, and has 64 workers wait and write as they did, for a larger corpus. */
export async function benchSimulation(workspace: Workspace): Promise<void> {
  const postgres = await openEmbeddedPostgres(workspace.home);
  try {
    const postmaster = await postmasterOf(postgres.url);
    const redis = await startRedis();
    await benchCluster(workspace, {
      databaseUrl: postgres.url,
      redisUrl: redis.url,
      postgresSeconds: () => serverSeconds(postmaster),
      redisSeconds: () => serverSeconds(redis.pid),
    }).finally(redis.stop);
  } finally {
    await postgres.release();
  }
}
