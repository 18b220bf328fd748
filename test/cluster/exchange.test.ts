import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { connect } from '../../db/client.ts';
import { exchangeOn } from '../../db/jobs/exchange.ts';
import { insertJob } from '../../db/jobs/jobs.ts';
import { migrate } from '../../db/migrate.ts';
import { channel } from '../../storage/exchange.ts';
import { exchangeIn } from '../../storage/folder/exchange.ts';
import { Folder } from '../../storage/folder/folder.ts';
import { upTo } from '../../workers/contract/partitions.ts';
import { atEnd, createDatabase } from '../support/services.ts';

const SHARES = channel('shares');

async function inPostgres() {
  const url = await createDatabase();
  await migrate(url, 'migrations');
  const sql = connect(url, 'tests', 1);
  atEnd(() => sql.end());
  const { id } = await insertJob(sql, {
    type: 'index',
    corpusId: null,
    options: {},
    ownerId: null,
    stages: [],
  });
  let queries = 0;
  sql.options.debug = () => void queries++;
  async function cost() {
    const [{ rows, bytes }] =
      await sql`select count(*) as rows, coalesce(sum(length(data)), 0) as bytes from scratch`;
    return { rows, bytes, queries };
  }
  return { exchange: exchangeOn(sql, id), cost };
}

async function inFolder() {
  const path = mkdtempSync(join(tmpdir(), 'termloom-exchange-'));
  atEnd(() => rmSync(path, { recursive: true }));
  async function cost() {
    const files = readdirSync(path, { recursive: true })
      .map((name) => statSync(join(path, name)))
      .filter((entry) => entry.isFile());
    return { rows: files.length, bytes: files.reduce((sum, { size }) => sum + size, 0) };
  }
  return { exchange: exchangeIn(new Folder(path)), cost };
}

async function regroup(exchange) {
  for (const share of (await exchange.planRegrouping()).reverse()) await exchange.regroup(share);
  expect(await exchange.planRegrouping()).toEqual([]);
}

describe.each([
  ['Postgres', inPostgres],
  ['a folder', inFolder],
])('the exchange in %s', (_, open) => {
  test('gives each partition its parts in order, with one level or two', async () => {
    const { exchange, cost } = await open();
    for (const [count, partitions] of [
      [3, 32],
      [2, 33],
      [99, 70],
    ]) {
      const parts = upTo(count).map((i) => 2 * i + 1);
      const share = (part, partition) => ({ part, numbers: Uint32Array.of(partition) });
      const shares = (part) => upTo(partitions).map((partition) => share(part, partition));
      for (const part of parts.toReversed()) await exchange.shuffle(SHARES, part, shares(part));
      const expectWhole = async () => {
        for (const partition of [0, 31, partitions - 1])
          expect(await exchange.gather(SHARES, partition)).toEqual(
            parts.map((part) => share(part, partition)),
          );
        expect(await exchange.gather(SHARES, partitions)).toEqual([]);
        expect(await exchange.get(SHARES, { partition: partitions - 1, part: 3 })).toEqual(shares(3).at(-1));
        await expect(exchange.get(SHARES, { partition: partitions, part: 3 })).rejects.toThrow(
          'no intermediate',
        );
      };
      await expectWhole();
      await regroup(exchange);
      await expectWhole();
      await exchange.delete(SHARES);
      expect((await cost()).rows).toBe(0);
    }
  });

  test.each([8, 70])('is emptied by the readers that take its %i partitions', async (partitions) => {
    const { exchange, cost } = await open();
    for (const part of upTo(3))
      await exchange.shuffle(
        SHARES,
        part,
        upTo(partitions).map((partition) => [part, partition]),
      );
    await regroup(exchange);
    for (const partition of upTo(partitions))
      expect(await exchange.take(SHARES, partition)).toEqual(upTo(3).map((part) => [part, partition]));
    expect((await cost()).rows).toBe(0);
    expect(await exchange.planRegrouping()).toEqual([]);
  });

  test('grows with the data, not with shards times partitions', async () => {
    async function costOf(shards, partitions) {
      const { exchange, cost } = await open();
      const share = { words: 'x'.repeat(8192 / partitions), theNamesOfFieldsAreFraming: true };
      for (const part of upTo(shards)) await exchange.shuffle(SHARES, part, Array(partitions).fill(share));
      await regroup(exchange);
      for (const partition of upTo(partitions))
        expect(await exchange.gather(SHARES, partition)).toHaveLength(shards);
      return cost();
    }
    const [small, large] = [await costOf(24, 64), await costOf(96, 256)];
    for (const measure of Object.keys(small))
      expect(large[measure] / small[measure], measure).toBeLessThan(4.4);
  });
});
