import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compressBzip2 } from '../../../formats/dictionaries/bzip2.ts';
import { fixedDecimals, millionths } from '../../../formats/dictionaries/decimals.ts';
import { compressXz } from '../../../formats/dictionaries/xz.ts';
import { scratchFolder } from '../../support/command.ts';
import { arbitraryPtd, bytesOf, expectSamePtd, otherProgram, parsePtd, ptdOf } from '../../support/ptd.ts';

const awkwardWord = fc.oneof(
  fc.string({ unit: 'grapheme', maxLength: 4 }),
  fc.string({ unit: fc.constantFrom(...'\'"\\$@#{}=>,\t\r\n\ufeffÃ£0'), maxLength: 4 }),
  fc.constantFrom('__proto__', 'constructor', 'count', 'trans', '007', '1e3', 'cÃ£o'),
);
// A headword that starts with a space is Lingua::PTD's bookkeeping.
const anyPtd = arbitraryPtd(awkwardWord.filter((word) => !word.startsWith(' ')));

test.each([
  ['dmp', 5.1e-7, 200],
  ['json', 0, 200],
  ['sqlite', 0, 20],
  ['bz2', 5.1e-7, 10],
  ['xz', 5.1e-7, 10],
])('any dictionary survives %s, and saving it again changes no byte', async (format, tolerance, numRuns) => {
  const survives = async (ptd) => {
    const bytes = await bytesOf(ptd, format);
    const read = await parsePtd(bytes);
    expectSamePtd(read, ptd, tolerance);
    expect((await bytesOf(read, format)).equals(bytes)).toBe(true);
  };
  await fc.assert(fc.asyncProperty(anyPtd, survives), { seed: 4, numRuns });
});

test('a dump has its headwords in code point order, and the best translation first', async () => {
  const text = String(await bytesOf(ptdOf({ '😀': [1, {}], ﬁm: [2, { "it's": 0.25, end: 0.5 }] })));
  expect(text).toBe(`use utf8;
$a = {
  'ﬁm' => {
      count => 2,
      trans => {
          'end' => 0.500000,
          'it\\'s' => 0.250000,
      }
  },
  '😀' => {
      count => 1,
      trans => {
      }
  },
}
`);
});

test.each([
  [12.5, 0, '12'],
  [37.5, 0, '38'],
  [0.625, 2, '0.62'],
  [0.375, 2, '0.38'],
  [0.0078125, 6, '0.007812'],
  [1.005, 2, '1.00'],
  [0.0000005, 6, '0.000000'],
  [0.0000015, 6, '0.000002'],
  [0.9999996, 6, '1.000000'],
])('%d to %d decimals is %s, as in C', (value, digits, text) => {
  expect(fixedDecimals(value, digits)).toBe(text);
});

test('the quick rounding of dumps agrees with it, next to halves too', () => {
  const values = Array.from({ length: 20_000 }, (_, i) => [
    i / 2e6,
    i / 2 ** 14,
    (i * 97 + 0.5) / 1e6,
  ]).flat();
  expect(
    values.filter((value) => millionths(value) !== Number(fixedDecimals(value, 6).replace('.', ''))),
  ).toEqual([]);
});

test('a dump holds words and entries larger than its buffer', async () => {
  const translations = new Map(Array.from({ length: 40_000 }, (_, i) => [`w${i}`, i / 1e4]));
  const ptd = new Map([["é€'".repeat(300_000), { count: 1, translations }]]);
  expectSamePtd(await parsePtd(await bytesOf(ptd)), ptd);
});

test('TSV keeps a pair on one line', async () => {
  const ptd = ptdOf({ 'a\tb': [1, { 'c\nd': 0.625, e: 0.5 }] });
  expect(String(await bytesOf(ptd, 'tsv'))).toBe('a b\tc d\tc d 62%\n');
});

describe.each([
  ['bzip2', compressBzip2],
  ['xz', compressXz],
])('%s', (name, compress) => {
  const program = otherProgram(name);
  const noise = (length) => createHash('shake128', { outputLength: length }).digest();
  const text = Array.from({ length: 50_000 }, (_, i) => `'word${(i * 7919) % 4001}' => 0.${i % 97},\n`).join(
    '',
  );

  test.skipIf(!program).each([
    ['nothing', Buffer.alloc(0), 100],
    ['one byte', Buffer.from('a'), 100],
    ['noise', noise(200_000), 206_000],
    ['runs of four', Buffer.alloc(720_000, 'aaaabbbb'), 3000],
    ['one long run', Buffer.alloc(4_500_000), 3000],
    ['text', Buffer.from(text), text.length / 4],
  ])('its own program reads back %s', async (_, bytes, mostBytes) => {
    const packed = await buffer(compress(Readable.from([bytes])));
    expect(program(['-dc'], { input: packed }).equals(bytes)).toBe(true);
    expect(packed.length).toBeLessThan(mostBytes);
  });
});

const sqlite3 = otherProgram('sqlite3');

describe.skipIf(!sqlite3)('SQLite', () => {
  function databaseOf(statements) {
    const path = join(scratchFolder(), 'made.sqlite');
    sqlite3([path, statements]);
    return readFileSync(path);
  }

  test("sqlite3 finds Lingua::PTD's tables, with words as text", async () => {
    const bytes = await bytesOf(ptdOf({ 42: [3, { 7: 0.25 }], só: [2, {}] }), 'sqlite');
    const path = join(scratchFolder({ 'a.sqlite': bytes }), 'a.sqlite');
    const queries = [
      'pragma integrity_check',
      ...['quote(w), quote(t), p from trans', '* from occs', 'k, quote(v) from meta'].map(
        (query) => `select ${query}`,
      ),
    ];
    expect(String(sqlite3([path, ...queries]))).toBe("ok\n'42'|'7'|0.25\n42|3\nsó|2\nsize|'5'\ncount|'2'\n");
  });

  test("the aligner's own schema gives either direction, even in write-ahead mode", async () => {
    const bytes = databaseOf(`pragma journal_mode = wal;
      create table source (word primary key, occurrences); create table target (word primary key, occurrences);
      create table source_target (word, trans, probability); create table target_source (word, trans, probability);
      insert into source values ('rede', 2); insert into source_target values ('rede', 'net', 0.5);
      insert into target values ('net', 3)`);
    expect(await parsePtd(bytes)).toEqual(ptdOf({ rede: [2, { net: 0.5 }] }));
    expect(await parsePtd(bytes, { variable: 'target_source' })).toEqual(ptdOf({ net: [3, {}] }));
  });

  test('other databases, wrong values and damaged files are refused', async () => {
    const tables = 'create table occs (w, occ); create table trans (w, t, p);';
    await expect(parsePtd(databaseOf('create table notes (text)'))).rejects.toThrow('without the tables');
    await expect(parsePtd(databaseOf(`${tables} insert into occs values ('x', 'many')`))).rejects.toThrow(
      'the entry "x" has a wrong count',
    );
    await expect(parsePtd(databaseOf(tables).subarray(0, 5000))).rejects.toThrow(
      'sample.dmp: cannot be read',
    );
  });
});
