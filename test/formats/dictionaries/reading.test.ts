import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DumpParser } from '../../../formats/dictionaries/dump-parser.ts';
import { parsePtd, ptdOf } from '../../support/ptd.ts';

const AWKWARD = String.raw`# made by hand
use utf8;
$VAR1 = {
  " size " => 12, ' task ' => { at => undef },
  rede => { trans => { "n\x{e9}t\t\$\101" => '1e-2', 7 => .5, 'a\'b\\c\n' => 1 }, count => '3', }, # comment
  'linha
dupla' => { count => 1, trans => {} },
  "😀" => { count => 1, trans => { x => 1 } },
  "😀" => { count => 1e1, trans => { y => 0.12345678901234567 } },
};;
`;
const AWKWARD_PTD = ptdOf({
  rede: [3, { 'nét\t$A': 0.01, 7: 0.5, "a'b\\c\\n": 1 }],
  'linha\ndupla': [1, {}],
  '😀': [10, { y: 0.12345678901234566 }],
});
const NET = "$a = { 'ação' => { count => 2, trans => { net => 1 } } };";

test('quotes, escapes, numbers, comments, bookkeeping and repeats are read as Perl reads them', async () => {
  expect(await parsePtd(AWKWARD)).toEqual(AWKWARD_PTD);
});

test('where the text is cut into pieces makes no difference', () => {
  for (let cut = 0; cut <= AWKWARD.length; cut++) {
    const parser = new DumpParser();
    const batches = [...parser.write(AWKWARD.slice(0, cut)), ...parser.write(AWKWARD.slice(cut), true)];
    expect(new Map(batches.flatMap(({ entries }) => entries))).toEqual(AWKWARD_PTD);
  }
});

test.each([
  ['UTF-8 with no pragma', Buffer.from(NET)],
  ['UTF-8 with a byte order mark', Buffer.from(`\ufeff${NET}`)],
  ['Latin-1', Buffer.from(NET, 'latin1')],
  ['UTF-16', Buffer.from(`\ufeff${NET}`, 'utf16le')],
  ['gzip', gzipSync(NET)],
  ["Lingua::PTD's twice-encoded JSON", '{" size ":2,"aÃ§Ã£o":{"trans":{"net":"1"},"count":"2"}}'],
])('%s', async (_, content) => {
  expect(await parsePtd(content)).toEqual(ptdOf({ ação: [2, { net: 1 }] }));
});

test('of several dictionaries the last is read, with a warning, unless another is named', async () => {
  const content = `${NET.replace('$a', '$DIC1')} use utf8; $DIC2 = { net => { count => 5 } }`;
  const warnings = [];
  expect(await parsePtd(content, { warn: (text) => warnings.push(text) })).toEqual(ptdOf({ net: [5, {}] }));
  expect(warnings).toEqual([expect.stringContaining('holds DIC1, DIC2; read DIC2')]);
  expect([...(await parsePtd(content, { variable: 'DIC1' })).keys()]).toEqual(['ação']);
  await expect(parsePtd(content, { variable: 'DIC3' })).rejects.toThrow(
    'no dictionary named DIC3, only DIC1, DIC2',
  );
});

test('code in a string is only text', async () => {
  const ptd = await parsePtd('$a = { "@{[ die ]}" => { count => 1, trans => {} } }');
  expect([...ptd.keys()]).toEqual(['@{[ die ]}']);
});

test.each([
  ['', '1:1: the file is empty'],
  ['{"x": {"count": "n/a"}}', '1:17: expected a count (a whole number, 0 or more) but found "n/a"'],
  ['use utf8;\nprint 1;', '2:1: expected a dictionary'],
  ['$a = {}; print 1', '1:10: expected a dictionary'],
  ['$a = {\r\n "😀" => die }', '2:9: expected "{" but found "die"'],
  ["$a = {\n 'rede => {} }", '2:2: the file ends inside the string that starts here'],
  ['$a = { x => { count => 1,\n trans => { y => 0.', '2:20: the file ends where "," or "}" should be'],
  ['$a = { x => { count => -1 } }', '1:24: expected a count (a whole number, 0 or more) but found -1'],
  ['$a = { x => { trans => { y => 1e999 } } }', '1:31: expected a probability but found Infinity'],
  ['$a = { x => { trans => { y => 0,5 } } }', '1:35: expected "=>" but found "}"'],
  ['$a = { "\\x{110000}" => {} }', '1:8: the string has a wrong escape'],
  ['{"name": {"first": "Ana"}}', '1:10: expected an entry'],
  ['{"x": {"count": 1}} 2', '1:21: expected the end of the file'],
  [`$a = { ' x' => ${'{a=>'.repeat(5000)}`, 'nested too deeply'],
])('a broken file gets its place and cause (%#)', async (content, message) => {
  await expect(parsePtd(content)).rejects.toThrow(message);
});

test('a fault far into a file is placed rightly', async () => {
  const content = `$a = {\n${"'ação' => { count => 1, trans => {} },\n".repeat(9000)}  'é' = {} }`;
  await expect(parsePtd(content)).rejects.toThrow('sample.dmp:9002:7: expected "=>" but found "="');
});

test('a damaged dump is read or refused with a place, and never crashes', async () => {
  const damaged = fc
    .tuple(fc.nat(AWKWARD.length), fc.nat(5), fc.string({ maxLength: 3 }))
    .map(([at, lost, junk]) => AWKWARD.slice(0, at) + junk + AWKWARD.slice(at + lost));
  const check = (text) =>
    parsePtd(text).then(
      () => true,
      (error) => /^sample\.dmp:\d+:\d+: /.test(error.message),
    );
  await fc.assert(fc.asyncProperty(damaged, check), { seed: 4, numRuns: 300 });
});
