import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { add, intersect, reprob, restrictDomain, subtractDomain } from '../../core/dictionaries/algebra.ts';
import { compose } from '../../core/dictionaries/compose.ts';
import { conceptSets } from '../../core/dictionaries/concept-sets.ts';
import { filter, keepMutual } from '../../core/dictionaries/filter.ts';
import { lowercase } from '../../core/dictionaries/lowercase.ts';
import { compare, statistics } from '../../core/dictionaries/statistics.ts';
import { wordPairs } from '../../core/dictionaries/word-pairs.ts';
import { dictionaryNamed } from '../../db/dictionaries/dictionaries.ts';
import { streamEntries } from '../../db/dictionaries/entries.ts';
import { unpack } from '../../formats/io/archives/unpack.ts';
import { fileOf, readBytes } from '../../formats/io/input-file.ts';
import { scratchFolder } from '../support/command.ts';
import { bytesOf, expectSamePtd, parsePtd, ptdOf } from '../support/ptd.ts';
import { formOf, startServer } from '../support/server.ts';
import { inspect } from '../support/services.ts';

// Shards this small cut each dictionary into several partitions.
const server = await startServer({ env: { TERMLOOM_SHARD_TOKENS: '300' } });

const STEMS = ['rede', 'Rede', 'REDE', 'ação', "d'á\\", 'Straße', '__proto__', 'a\tb', '😀', '"NULL",'];
const WORDS = STEMS.flatMap((stem) => [...'abcdefghijkl'].map((ending) => stem + ending));

function sample(seed) {
  const entries = WORDS.map((word, i) => {
    const pairs = [0, 1, 13 * seed].map((step) => [
      WORDS[(i + step) % WORDS.length],
      ((i * seed + step) % 21) / 64,
    ]);
    return [word, { count: (i * seed) % 40, translations: new Map(pairs) }];
  });
  return new Map(entries.filter((_, i) => (i + seed) % 7 > 0));
}

const [A, B, BACK, ONWARD] = [1, 2, 3, 5].map(sample);

async function store(name, content, query = 'source=pt&target=en') {
  const job = await server.upload(`/v1/dictionaries?name=${name}&${query}`, { [`${name}.dmp`]: content });
  return server.ended(job.id);
}

const run = (operation, options) => server.runJob({ type: `dictionary-${operation}`, options });
const download = async (path) => Buffer.from(await (await fetch(server.url + path)).arrayBuffer());
const stored = async (name) => parsePtd(await download(`/v1/dictionaries/${name}/export?format=json`));

beforeAll(async () => {
  await store('a', await bytesOf(A));
  await store('b', await bytesOf(B, 'json'), 'source=pt-BR&target=EN');
  await store('back', await bytesOf(BACK, 'sqlite'), 'source=en&target=pt');
  await store('onward', await bytesOf(ONWARD, 'xz'), 'source=en&target=fr');
});

test('a stored dictionary has its languages, origin and statistics, and exports as its file does', async () => {
  expect(await server.get('/v1/dictionaries/b')).toMatchObject({
    sourceLanguage: 'pt',
    targetLanguage: 'en',
    origin: { operation: 'import', inputs: ['b.dmp'] },
    statistics: statistics(B),
  });
  expect((await server.list('/v1/dictionaries?source=en&limit=1')).map(({ name }) => name)).toEqual([
    'back',
    'onward',
  ]);
  for (const format of ['dmp', 'bz2', 'sqlite', 'tsv']) {
    const exported = await download(`/v1/dictionaries/a/export?format=${format}&minProbability=0.1`);
    expect(exported.equals(await bytesOf(A, format, { minProbability: 0.1 }))).toBe(true);
  }
});

test("StarDict's files come in one ZIP, and describe each other", async () => {
  const zip = await download('/v1/dictionaries/a/export?format=stardict&minProbability=0');
  const files = new Map();
  for await (const file of unpack(fileOf('a.zip', zip)))
    files.set(file.name.slice(-3), await readBytes(file));
  expect(String(files.get('ifo'))).toContain(
    `wordcount=${A.size}\nbookname=a\nidxfilesize=${files.get('idx').length}\n`,
  );
});

const lenient = { keepSymbols: true, minCount: 5 };

test.each([
  ['add', ['a', 'b', 'a'], {}, add(add(A, B), A)],
  ['intersect', ['a', 'b'], {}, intersect(A, B)],
  ['compose', ['a', 'back', 'b', 'onward'], {}, compose(compose(compose(A, BACK), B), ONWARD)],
  ['filter', ['a', 'back'], lenient, keepMutual(filter(A, lenient), filter(BACK, lenient))],
  ['lowercase', ['a'], {}, lowercase(A)],
  ['reprob', ['a'], { minMass: 0.5 }, reprob(A, 0.5)],
  ['grep', ['a'], { pattern: '(?i)^rede|ç' }, restrictDomain(A, { has: (word) => /^rede|ç/i.test(word) })],
  ['subtract', ['a', 'b'], {}, subtractDomain(A, B)],
  ['restrict', ['a'], { words: ['redea', 'mar'] }, restrictDomain(A, new Set(['redea']))],
])('%s in partitions gives what it gives in memory', async (operation, dictionaries, options, expected) => {
  const job = await run(operation, { name: operation, dictionaries, ...options });
  expect(job.error).toBeNull();
  expect(job.stages[0].total).toBeGreaterThan(1);
  expect(job.result).toMatchObject({
    targetLanguage: operation === 'compose' ? 'fr' : 'en',
    origin: { operation, inputs: dictionaries },
    statistics: { entries: expected.size },
  });
  expect(expected.size).toBeGreaterThan(0);
  expectSamePtd(await stored(operation), expected);
});

test('reports in partitions give what they give in memory', async () => {
  expect((await run('compare', { dictionaries: ['a', 'b'] })).result).toEqual({
    ...compare(A, B),
    first: statistics(A),
    second: statistics(B),
  });
  for (const [report, options, find] of [
    ['bws', { minProbability: 0.2 }, wordPairs],
    ['ucts', { minProbability: 0.1, minInverseProbability: 0.1 }, conceptSets],
  ]) {
    const { result } = await run(report, { dictionaries: ['a', 'back'], ...options });
    const lines = String(await download(`/v1/files/${result.file.id}`))
      .trimEnd()
      .split('\n');
    expect(lines.map((line) => JSON.parse(line))).toEqual(find(A, BACK, options));
  }
});

test.each([
  ['compose', { name: 'x', dictionaries: ['a', 'b'] }, 400, '"a" (pt → en) and "b" (pt → en) do not chain'],
  ['add', { name: 'x', dictionaries: ['a', 'back'] }, 400, 'must have the same languages'],
  ['bws', { dictionaries: ['a', 'onward'] }, 400, 'the two directions of one language pair'],
  ['grep', { name: 'x', dictionaries: ['a'], pattern: '(' }, 400, 'not a regular expression'],
  ['reprob', { name: 'x', dictionaries: ['nothing'] }, 404, 'there is no dictionary "nothing"'],
  ['reprob', { name: 'b', dictionaries: ['a'] }, 409, 'there is a dictionary "b" already'],
])('%s is refused before it is queued (%#)', async (operation, options, status, detail) => {
  const response = await server.request('POST', '/v1/jobs', { type: `dictionary-${operation}`, options });
  expect(response).toMatchObject({ status, body: { detail: expect.stringContaining(detail) } });
});

test('look-up and completion ignore case and accents, and page', async () => {
  const found = async (query) =>
    (await server.list(`/v1/dictionaries/a/entries?limit=2&${query}`)).map(({ word }) => word);
  expect(await found('word=RÉDEC')).toEqual(['REDEc', 'Redec', 'redec']);
  expect(await found('prefix=Aca')).toEqual([...A.keys()].filter((word) => word.startsWith('ação')));
  expect(await found('prefix=%25')).toEqual([]);
  expect((await server.get('/v1/dictionaries/a/entries?word=strassea')).items).toEqual([
    {
      word: 'Straßea',
      count: 20,
      translations: [
        { word: 'Straßeb', probability: 19 / 64 },
        { word: 'Straßea', probability: 18 / 64 },
        { word: '__proto__b', probability: 10 / 64 },
      ],
    },
  ]);
});

test('an import takes the last of repeated words and dictionaries, and names what it leaves out', async () => {
  const last = String(await bytesOf(B)).replace(
    /}\n$/,
    `redea => { count => 99 }, '${'x'.repeat(3000)}' => {} }`,
  );
  const job = await store('repeats', `${await bytesOf(A)};${last}`);
  expect(job.warnings.map(({ message }) => message).join()).toMatch(/headwords left out.*: 1/);
  expect(await stored('repeats')).toEqual(new Map([...B, ...ptdOf({ redea: [99, {}] })]));
});

test('a dictionary is replaced only on request and only by a whole one, and leaves nothing behind', async () => {
  await store('kept', await bytesOf(A));
  const path = '/v1/dictionaries?name=kept&source=pt&target=en';
  expect((await server.request('POST', path, formOf({ 'b.dmp': await bytesOf(B) }))).status).toBe(409);
  const broken = await store('kept', '$a = {\n x => 1 }', 'source=pt&target=en&replace=true');
  expect(broken).toMatchObject({ status: 'failed', error: 'kept.dmp:2:7: expected "{" but found "1"' });
  expect(await stored('kept')).toEqual(A);

  await run('lowercase', { name: 'kept', dictionaries: ['kept'], replace: true });
  expectSamePtd(await stored('kept'), lowercase(A));
  await server.delete('/v1/dictionaries/kept');
  expect((await server.request('GET', '/v1/dictionaries/kept/entries')).status).toBe(404);
  const strays = await inspect(server.env.DATABASE_URL)`
    select word from dictionary_entries where dictionary_id not in (select id from dictionaries where draft_of is null)`;
  expect(strays).toHaveLength(0);
});

test('a reader whose dictionary is deleted fails, rather than finding it short', async () => {
  await store('fleeting', await bytesOf(A));
  const sql = inspect(server.env.DATABASE_URL);
  const entries = streamEntries(sql, await dictionaryNamed(sql, 'fleeting'));
  await server.delete('/v1/dictionaries/fleeting');
  await expect(entries.next()).rejects.toThrow('"fleeting" was deleted or replaced while it was being read');
});

test('an export runs over several pages', async () => {
  const many = new Map(
    Array.from({ length: 2000 }, (_, i) => [`w${i}`, { count: i, translations: new Map() }]),
  );
  await store('many', await bytesOf(many));
  expect((await download('/v1/dictionaries/many/export')).equals(await bytesOf(many))).toBe(true);
});

test('the commands import, compose, look up, export and delete', async () => {
  const cwd = scratchFolder({
    'es-pt.dmp': await bytesOf(ptdOf({ red: [4, { rede: 0.5 }] })),
    'pt-it.dmp': await bytesOf(ptdOf({ rede: [9, { rete: 0.5 }] })),
  });
  const command = (line) => server.termloom(['dictionaries', ...line.split(' ')], { cwd });
  await command('import es-pt.dmp --source es --target pt');
  await command('import pt-it.dmp --source pt --target it');
  expect(await command('compose pt-it es-pt --name x')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('do not chain'),
  });
  expect((await command('compose es-pt pt-it --name es-it')).stderr).toContain(
    'Stored "es-it" (es → it): 1 entry.',
  );
  expect((await command('lookup es-it RE --prefix')).stdout).toBe(
    'word\tcount\ttranslation\tprobability\nred\t4\trete\t0.25\n',
  );
  await command('export es-it --out es-it.dmp.xz');
  expect(await parsePtd(readFileSync(join(cwd, 'es-it.dmp.xz')))).toEqual(
    ptdOf({ red: [4, { rete: 0.25 }] }),
  );
  expect((await command('list')).stdout).toContain('es-it\tes\tit\t1\t4\tcompose es-pt, pt-it\t');
  await command('delete es-it');
  expect(await command('stats es-it')).toMatchObject({
    status: 1,
    stderr: 'termloom: there is no dictionary "es-it"; "termloom dictionaries list" shows those there are\n',
  });
});
