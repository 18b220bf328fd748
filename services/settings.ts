import { resolve } from 'node:path';
import { UsageError } from '../core/errors.ts';
import { formatDatabaseUrl, parseDatabaseUrl } from '../db/connection/url.ts';
import { USUAL_LIMITS } from '../workers/contract/limits.ts';
import { parseRedisUrl } from '../workers/runners/queue/backends/redis-url.ts';
import type { Tuning } from '../workers/runners/queue/connections.ts';
import { defaultHome } from './embedded/home.ts';

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'];

export interface Settings {
  /** With what the PG* variables add to it. Unset in embedded mode. */
  databaseUrl?: string;
  redisUrl?: string;
  home: string;
  queuePrefix: string;
  logLevel?: string;
  host: string;
  port: number;
  /** Names, besides those of the loopback, that the server may be asked for by. */
  allowedHosts: string[];
  adminSecret?: string;
  drainSeconds: number;
  tuning: Tuning;
  limits: { uploadMegabytes: number; requestsPerMinute: number; activeJobs: number };
}

/** Reads the environment. A wrong setting is named; a value that may hold a secret is never repeated. */
export function readSettings(env: NodeJS.ProcessEnv = process.env): Settings {
  const text = (name: string, isRight: (value: string) => boolean, expected: string): string | undefined => {
    const value = env[name]?.trim() || undefined;
    if (value === undefined || isRight(value)) return value;
    throw new UsageError(`${name} must be ${expected}${name.endsWith('_TOKEN') ? '' : `, not "${value}"`}`);
  };
  const number = (name: string, fallback: number, least: number, most: number): number => {
    const inRange = (value: string): boolean =>
      /^\d+$/.test(value) && Number(value) >= least && Number(value) <= most;
    return Number(text(name, inRange, `a whole number from ${least} to ${most}`) ?? fallback);
  };

  const givenUrl = env.DATABASE_URL?.trim();
  const databaseUrl = givenUrl ? formatDatabaseUrl(parseDatabaseUrl(givenUrl, env)) : undefined;
  const redisUrl = env.REDIS_URL?.trim() || undefined;
  if (redisUrl) parseRedisUrl(redisUrl);
  if (redisUrl && !databaseUrl) {
    throw new UsageError(
      'REDIS_URL is set but DATABASE_URL is not: set both for a cluster, or neither to run embedded',
    );
  }
  return {
    databaseUrl,
    redisUrl,
    home: resolve(env.TERMLOOM_HOME || defaultHome(env)),
    queuePrefix:
      text('TERMLOOM_QUEUE_PREFIX', (value) => /^[\w{}-]+$/.test(value), 'letters, digits, - and _') ??
      'termloom',
    logLevel: text(
      'TERMLOOM_LOG_LEVEL',
      (value) => LOG_LEVELS.includes(value),
      `one of ${LOG_LEVELS.join(', ')}`,
    ),
    host:
      text('TERMLOOM_HOST', (value) => /^[\w.:-]+$/.test(value), 'a host name or an IP address') ??
      '127.0.0.1',
    port: number('TERMLOOM_PORT', 8080, 0, 65_535),
    allowedHosts: env.TERMLOOM_ALLOWED_HOSTS?.toLowerCase().match(/[^\s,]+/g) ?? [],
    adminSecret: text(
      'TERMLOOM_ADMIN_TOKEN',
      (value) => /^[\w.~+/=-]{32,}$/.test(value),
      'at least 32 letters and digits',
    ),
    drainSeconds: number('TERMLOOM_DRAIN_SECONDS', 20, 0, 3600),
    tuning: {
      shardTokens: number('TERMLOOM_SHARD_TOKENS', USUAL_LIMITS.shardTokens, 100, 2_000_000),
      lockSeconds: number('TERMLOOM_LOCK_SECONDS', 15, 1, 3600),
      patienceSeconds: number('TERMLOOM_PATIENCE_SECONDS', 30, 1, 604_800),
      taskSeconds: number('TERMLOOM_TASK_SECONDS', USUAL_LIMITS.taskSeconds, 1, 604_800),
      taskMegabytes: number('TERMLOOM_TASK_MEGABYTES', USUAL_LIMITS.taskMegabytes, 32, 1_048_576),
      historyDays: number('TERMLOOM_HISTORY_DAYS', 30, 1, 36_500),
    },
    limits: {
      uploadMegabytes: number('TERMLOOM_MAX_UPLOAD_MEGABYTES', 4096, 1, 1_048_576),
      requestsPerMinute: number('TERMLOOM_MAX_REQUESTS_PER_MINUTE', 60_000, 1, 1_000_000_000),
      activeJobs: number('TERMLOOM_MAX_ACTIVE_JOBS', 1000, 1, 1_000_000),
    },
  };
}
