import { eq } from 'drizzle-orm';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { connect } from '../../db/client.ts';
import { insertJob, jobById, recordEnding } from '../../db/jobs/jobs.ts';
import { migrate } from '../../db/migrate.ts';
import { anyOf, orm } from '../../db/query.ts';
import { corpora } from '../../db/schema/corpora.ts';
import { processes } from '../../db/schema/processes.ts';
import { atEnd, createDatabase } from '../support/services.ts';

const RUNS = { seed: 1, numRuns: 40 };
let sql: ReturnType<typeof connect>;

beforeAll(async () => {
  const url = await createDatabase();
  await migrate(url, 'migrations');
  sql = connect(url, 'tests', 1);
  atEnd(() => sql.end());
});

test('JSON comes back as it went in, even a string that looks like JSON', async () => {
  const { id } = await insertJob(sql, {
    type: 'index',
    corpusId: null,
    options: {},
    ownerId: null,
    stages: [],
  });
  const values = fc.oneof(fc.jsonValue(), fc.json()).map((value) => JSON.parse(JSON.stringify(value)));
  await fc.assert(
    fc.asyncProperty(values, async (result) => {
      await recordEnding(sql, id, { status: 'completed', result });
      expect((await jobById(sql, id)).result).toEqual(result);
    }),
    { ...RUNS, examples: [['12'], [[true]], [false], [null]] },
  );
});

test('arrays of any text, and times, come back as they went in', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.string()), async (queues) => {
      const row = {
        id: crypto.randomUUID(),
        host: '',
        pid: 1,
        shared: true,
        concurrency: 1,
        queues,
        startedAt: new Date(1234),
      };
      await orm(sql).insert(processes).values(row);
      expect(await orm(sql).select().from(processes).where(eq(processes.id, row.id))).toEqual([
        { ...row, missingSince: null },
      ]);
    }),
    { ...RUNS, examples: [[['NULL', '', '"', '\\', '{a,b}']]] },
  );
});

test("an error is Postgres's own, with its code and without the parameters", async () => {
  const insert = () =>
    orm(sql)
      .insert(corpora)
      .values({ name: 'twice', tagger: Buffer.from('private') });
  expect((await insert()).count).toBe(1);
  const error = await insert().catch((thrown) => thrown);
  expect(error.code).toBe('23505');
  expect(error.message).not.toContain('private');
});

test('one prepared statement serves any number of values', async () => {
  for (const names of [[], ['a'], ['a', 'b']])
    await orm(sql).select({ id: corpora.id }).from(corpora).where(anyOf(corpora.name, names));
  const prepared = await sql`select statement from pg_prepared_statements`;
  expect(prepared.filter(({ statement }) => statement.includes('"name" = any('))).toHaveLength(1);
});
