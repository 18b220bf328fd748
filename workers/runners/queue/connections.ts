import type { Logger } from 'pino';
import type { Database } from '../../../db/client.ts';
import type { JobType } from '../../contract/definition.ts';
import type { TaskLimits } from '../../contract/limits.ts';
import type { Broker } from './broker.ts';
import type { Setbacks } from './trouble.ts';

export interface Tuning extends TaskLimits {
  /** How long a silent worker keeps a task before another gets it. */
  lockSeconds: number;
  /** How long an error may keep coming back before it ends a job. */
  patienceSeconds: number;
  /** How long ended jobs are kept. */
  historyDays: number;
}

/** One process's connections to the cluster, and the settings that it works by. */
export interface Connections {
  database: Database;
  databaseUrl: string;
  broker: Broker;
  log: Logger;
  tuning: Tuning;
  jobTypes: ReadonlyMap<string, JobType>;
  /** This process's id if it keeps its jobs on private queues, as a command does; null if it shares them. */
  ownerId: string | null;
  /** The jobs that this process cannot move on, and those whose tasks it cannot run. */
  setbacks: { advancing: Setbacks; running: Setbacks };
}
