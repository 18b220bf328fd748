import { and, eq, type SQL } from 'drizzle-orm';
import { Exchange } from '../../storage/exchange.ts';
import type { Sql } from '../client.ts';
import { copyBinaryRows, uuidBytes } from '../copy.ts';
import { anyOf, expr, given, integers, orm, subquery } from '../query.ts';
import { exchange } from '../schema/jobs.ts';

const COLUMNS = ['job_id', 'name', 'partition', 'part', 'data'];

export function exchangeOn(sql: Sql, jobId: string): Exchange {
  const inJob = eq(exchange.jobId, jobId);
  const inChannel = (name: string): SQL | undefined => and(inJob, eq(exchange.name, name));
  return new Exchange({
    write: (name, values) =>
      copyBinaryRows(
        sql,
        'scratch',
        COLUMNS,
        values.map(({ partition, part, bytes }) => [uuidBytes(jobId), name, partition, part, bytes]),
      ),
    async read(name, slots) {
      const [partitions, parts] = [slots.map((slot) => slot.partition), slots.map((slot) => slot.part)];
      // A subquery looks each row up by its key, whatever the planner believes of this ever-changing table.
      const row = subquery
        .select({ data: exchange.data })
        .from(exchange)
        .where(and(inChannel(name), eq(exchange.partition, expr`slot.i`), eq(exchange.part, expr`slot.j`)));
      const rows = await orm(sql)
        .select({ data: expr`${row}`.mapWith(exchange.data) })
        .from(expr`unnest(${integers(partitions)}, ${integers(parts)}) as slot (i, j)`);
      return rows.flatMap(({ data }) => (data ? [data] : []));
    },
    list: async (name, partition) =>
      orm(sql)
        .select({
          partition: exchange.partition,
          part: exchange.part,
          size: expr`octet_length(${exchange.data})`.mapWith(Number),
        })
        .from(exchange)
        .where(and(inChannel(name), eq(exchange.partition, partition)))
        .orderBy(exchange.part),
    async channels() {
      const rows = await orm(sql).selectDistinct({ name: exchange.name }).from(exchange).where(inJob);
      return rows.map(({ name }) => name);
    },
    async delete(names, partition) {
      await orm(sql)
        .delete(exchange)
        .where(
          and(
            inJob,
            anyOf(exchange.name, names),
            given(partition, (one) => eq(exchange.partition, one)),
          ),
        );
    },
  });
}

export async function emptyExchange(sql: Sql, jobId: string): Promise<void> {
  await orm(sql).delete(exchange).where(eq(exchange.jobId, jobId));
}
