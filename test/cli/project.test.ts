import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { OUTPUT_FLAGS } from '../../services/cli/files/path-arguments.ts';
import { commandsOf } from '../../services/cli/flags.ts';
import { createProgram } from '../../services/cli/program.ts';
import { KEYS, keyOf, settableOptions } from '../../services/cli/project/keys.ts';
import { scratchFolder, termloom } from '../support/command.ts';
import { prepare } from '../support/command-line.ts';

/** Goes into a folder below a project file. */
function enter(yaml, files = {}) {
  const own = {
    'termloom.yaml': yaml,
    'lists/a.txt': 'pump',
    'lists/b.txt': 'fan',
    'week/1.txt': '',
    ...files,
  };
  const named = Object.entries(own).map(([name, text]) => [`job/${name}`, text]);
  const folder = scratchFolder({ 'private.txt': 'mine', ...Object.fromEntries(named) });
  process.chdir(join(folder, 'job', 'week'));
}

const flagsOf = async (line) => (await prepare(line)).flags;

const TEAM = `# Our usual options
source: en
target: no
lang: en
termbase: lists\\a.txt
top: 50
extract:
  all: true
  names: false
  format: csv
  stop-list: lists/*.txt
termbase export:
  for: memoq
`;

test('a project file is found above, its paths start at its folder, and the command says what it took', async () => {
  enter(TEAM);
  const { flags, said } = await prepare('extract 1.txt');
  expect(flags).toEqual({
    all: true,
    by: 'lemma',
    format: 'csv',
    lang: 'en',
    names: false,
    stopList: ['../lists/a.txt', '../lists/b.txt'],
    termbase: '../lists/a.txt',
  });
  expect(said).toBe(
    'Using ../termloom.yaml: --all --no-names --format csv --stop-list ../lists/a.txt --stop-list ../lists/b.txt --lang en --termbase ../lists/a.txt\n',
  );
});

test('a key holds only where it means the same', async () => {
  enter(TEAM);
  expect(await flagsOf('glossary m.tmx')).toMatchObject({ source: 'en', target: ['no'], top: 50 });
  expect(await flagsOf('check a.xlf')).toEqual({ source: 'en', target: 'no', termbase: '../lists/a.txt' });
  expect(await flagsOf('concordance 1.txt')).toEqual({ lang: 'en' });
  expect(await flagsOf('concordance --corpus other')).toEqual({ corpus: 'other' });
  expect(await flagsOf('termbase export client')).toEqual({ for: 'memoq' });
  expect(await flagsOf('termbase show client')).toEqual({});
});

test('typed flags win, also over their rivals, and --no-project ignores the file', async () => {
  enter(TEAM);
  const flags = await flagsOf('extract 1.txt --lang fr --top 3 --stop-list own.txt --out t.xlsx');
  expect(flags).toMatchObject({ lang: 'fr', top: 3, stopList: ['own.txt'] });
  expect([flags.all, flags.format]).toEqual([undefined, undefined]);
  expect(await flagsOf('check a.txt --lang fr --terms t.csv')).toEqual({ lang: 'fr', terms: ['t.csv'] });
  enter('nonsense: [');
  expect(await prepare('check a.xlf --no-project')).toMatchObject({ said: '' });
});

test.each([
  ['\uFEFFtop: 5\r\n', { top: 5 }],
  [Buffer.from('\uFEFFtop: 5\r\n', 'utf16le'), { top: 5 }],
  ['{"top": 5, "termbase": "client"}', { top: 5, termbase: 'client' }],
  ['new: false\nall: no\ntop: 5', { top: 5 }],
  ['extract:\n\u00a0\u00a0top:\u00a05', { top: 5 }],
  ['# nothing yet\n', {}],
  ['', {}],
])('%j is read', async (yaml, flags) => {
  enter(yaml);
  expect(await flagsOf('extract 1.txt')).toEqual({ by: 'lemma', names: true, ...flags });
});

test('the nearest file counts', async () => {
  enter('top: 1', { 'week/termloom.yml': 'top: 2' });
  expect((await flagsOf('extract 1.txt')).top).toBe(2);
});

test.each([
  ['lang: en\nminWords: 2', ':2: unknown key "minWords" (did you mean min-words?)'],
  ['limit: 2', ':1: unknown key "limit" (did you mean top?)'],
  ['__proto__: 2', ':1: unknown key "__proto__"'],
  ['glosary:\n  top: 2', ':1: there is no command "glosary" (did you mean glossary?)'],
  ['check:\n  top: 2', ':2: "termloom check" has no --top'],
  ['extract:\ntop: 2', ':1: nothing stands under extract'],
  ['format: csv', ':1: format differs from command to command'],
  ['top: many', ':1: top cannot be "many". Give a whole number'],
  ['top:', ':1: top has no value'],
  ['all: perhaps', ':1: all is true or false'],
  ['target: frog1', ':1: target: "frog1" is not a language code'],
  ['target: [de, fr]', ':1: target takes one value in memory'],
  ['encoding: morse', ':1: encoding: unknown encoding'],
  ['check:\n  format: tmx', ':2: format: cannot write the format "tmx"'],
  ['top: 2\nall: true', ':2: all cannot be used with top'],
  ['top: 2\ntop: 3', ':2: is not valid YAML'],
  ['top = 2', ':1: write a key and its value on each line'],
  ['known: *.txt', ':1: known takes a value or a list of values; put one that begins with * or [ in quotes'],
  ['known: gone.txt', ":1: known: there is no file gone.txt in the project's folder"],
  ['termbase: gone.tbx', ':1: termbase: there is no file gone.tbx'],
  ['termbase: lists/*.txt', ':1: termbase takes one file'],
])('%j is refused, with its line and the cause', async (yaml, message) => {
  enter(yaml);
  await expect(prepare('extract 1.txt')).rejects.toThrow(`../termloom.yaml${message}`);
});

test.each([
  'server',
  'token',
  'out',
  'rules-log',
  'links',
  'corpus',
  'replace',
  'yes',
  'raw',
  'quiet',
  'workers',
  'host',
  'fetcher',
])('it cannot set %s', async (key) => {
  enter(`${key}: x`);
  await expect(prepare('extract 1.txt')).rejects.toThrow(`${key} cannot be set by a project file`);
});

test('each key is a flag, and none is an output', () => {
  const options = commandsOf(createProgram()).flatMap(settableOptions);
  expect(new Set(options.map(keyOf))).toEqual(new Set(KEYS));
  expect(options.filter(({ long }) => OUTPUT_FLAGS.includes(long))).toEqual([]);
});

test.each([
  '../private.txt',
  'lists/../../private.txt',
  '..\\private.txt',
  '/private.txt',
  '~/private.txt',
  'C:\\private.txt',
  'week/link.txt',
  'week/l*',
])('it cannot read %s, outside its folder', async (path) => {
  enter(`known: '${path}'`);
  symlinkSync('../../private.txt', 'link.txt');
  await expect(prepare('extract 1.txt')).rejects.toThrow("is outside the project's folder");
});

test('"termloom project" shows what each command gets', async () => {
  enter(TEAM);
  const { stdout } = await termloom(['project']);
  expect(stdout).toMatch(/^\.\.\/termloom.yaml gives these flags:\n/);
  expect(stdout).toContain('  termloom check --source en --target no --termbase ../lists/a.txt\n');
  expect(stdout).toContain('  termloom termbase export --for memoq\n');
});
