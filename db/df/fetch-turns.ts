import type { Sql } from '../client.ts';

/** Takes the fetcher's turn and returns 0, or else returns the seconds until its next. Use it outside a transaction. */
export async function takeFetchTurn(sql: Sql, fetcher: string, intervalSeconds: number): Promise<number> {
  const { count } = await sql`
    insert into fetch_turns (fetcher, next_at) values (${fetcher}, now() + make_interval(secs => ${intervalSeconds}))
    on conflict (fetcher) do update set next_at = excluded.next_at where fetch_turns.next_at <= now()`;
  if (count === 1) return 0;
  const [{ seconds }] = await sql<{ seconds: number }[]>`
    select extract(epoch from next_at - now())::float8 as seconds from fetch_turns where fetcher = ${fetcher}`;
  return Math.max(seconds, 0.001);
}

/** Keeps every process from calling the fetcher for a while. */
export async function pauseFetcher(sql: Sql, fetcher: string, seconds: number): Promise<void> {
  await sql`
    update fetch_turns set next_at = greatest(next_at, now() + make_interval(secs => ${seconds}))
    where fetcher = ${fetcher}`;
}
