import { connect } from '../../db/client.ts';
import { probeDatabase } from '../../db/connection/probe.ts';
import { describeServer, targetOf } from '../../db/connection/target.ts';
import { checkMayMigrate, isMigrated } from '../../db/migrate.ts';
import { packagePath } from '../../formats/io/package-path.ts';
import { withDeadline } from '../../workers/runners/timing.ts';
import { attempt, type Diagnosis, ok, warning } from './diagnosis.ts';

export const ANSWER_SECONDS = 15;

/** Only reads. A database that termloom could not use throws, with the reason. */
export async function checkPostgres(url: string): Promise<Diagnosis[]> {
  const name = `Postgres at ${targetOf(url).servers.map(describeServer).join(', ')}`;
  const sql = connect(url, 'termloom doctor', 1);
  const examine = async (): Promise<Diagnosis[]> => {
    if (await isMigrated(sql, packagePath('migrations')))
      return [ok(`${name} answers, and its tables are up to date`)];
    await checkMayMigrate(sql);
    return [ok(`${name} answers, and the next command will make or upgrade its tables`)];
  };
  try {
    return await withDeadline(ANSWER_SECONDS, `an answer from ${name}`, examine());
  } finally {
    await sql.end({ timeout: 0 });
  }
}

export function checkOwnPostgres(url: string): Promise<Diagnosis[]> {
  return attempt(
    async () => checkPostgres(await probeDatabase(url)),
    'See that the server runs, and that DATABASE_URL has its address, user, password and database. Unset it to use the embedded Postgres.',
  );
}

export function checkRedis(url: string, prefix: string): Promise<Diagnosis[]> {
  return attempt(async () => {
    const { redisBackend } = await import('../../workers/runners/queue/backends/redis.ts');
    const backend = await redisBackend(url, prefix, () => {});
    try {
      const advice = await backend.advice?.();
      return [
        advice ? warning(advice, 'Run CONFIG SET maxmemory-policy noeviction there.') : ok('Redis answers'),
      ];
    } finally {
      await backend.close();
    }
  }, 'See that Redis runs, and that REDIS_URL has its address and password. Unset it to keep the queues in Postgres.');
}
