import { eq, lte } from 'drizzle-orm';
import type { Sql } from '../client.ts';
import { excluded, expr, now, orm, secondsFromNow } from '../query.ts';
import { fetchTurns } from '../schema/df-sources.ts';

/** Takes the fetcher's turn and returns 0, or else returns the seconds until its next. Use it outside a transaction. */
export async function takeFetchTurn(sql: Sql, fetcher: string, intervalSeconds: number): Promise<number> {
  const { count } = await orm(sql)
    .insert(fetchTurns)
    .values({ fetcher, nextAt: secondsFromNow(intervalSeconds) })
    .onConflictDoUpdate({
      target: fetchTurns.fetcher,
      set: { nextAt: excluded(fetchTurns.nextAt) },
      setWhere: lte(fetchTurns.nextAt, now),
    });
  if (count === 1) return 0;
  const [{ seconds }] = await orm(sql)
    .select({ seconds: expr`extract(epoch from ${fetchTurns.nextAt} - now())`.mapWith(Number) })
    .from(fetchTurns)
    .where(eq(fetchTurns.fetcher, fetcher));
  return Math.max(seconds, 0.001);
}

/** Keeps every process from calling the fetcher for a while. */
export async function pauseFetcher(sql: Sql, fetcher: string, seconds: number): Promise<void> {
  await orm(sql)
    .update(fetchTurns)
    .set({ nextAt: expr`greatest(${fetchTurns.nextAt}, ${secondsFromNow(seconds)})` })
    .where(eq(fetchTurns.fetcher, fetcher));
}
