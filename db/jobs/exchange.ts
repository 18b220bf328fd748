import { and, eq, type SQL } from 'drizzle-orm';
import { Exchange } from '../../storage/exchange.ts';
import type { Sql } from '../client.ts';
import { copyBinaryRows, uuidBytes } from '../copy.ts';
import { orm } from '../query.ts';
import { exchange } from '../schema/jobs.ts';

const COLUMNS = ['job_id', 'name', 'partition', 'part', 'data'];

export function exchangeOn(sql: Sql, jobId: string): Exchange {
  const inChannel = (name: string): SQL | undefined =>
    and(eq(exchange.jobId, jobId), eq(exchange.name, name));
  return new Exchange({
    write: (name, values) =>
      copyBinaryRows(
        sql,
        'scratch',
        COLUMNS,
        values.map(({ partition, part, bytes }) => [uuidBytes(jobId), name, partition, part, bytes]),
      ),
    async read(name, { partition, part }) {
      const [row] = await orm(sql)
        .select({ data: exchange.data })
        .from(exchange)
        .where(and(inChannel(name), eq(exchange.partition, partition), eq(exchange.part, part)));
      return row?.data;
    },
    async parts(name, partition) {
      const rows = await orm(sql)
        .select({ part: exchange.part })
        .from(exchange)
        .where(and(inChannel(name), eq(exchange.partition, partition)))
        .orderBy(exchange.part);
      return rows.map(({ part }) => part);
    },
    delete: async (name) => void (await orm(sql).delete(exchange).where(inChannel(name))),
  });
}

export async function emptyExchange(sql: Sql, jobId: string): Promise<void> {
  await orm(sql).delete(exchange).where(eq(exchange.jobId, jobId));
}
