import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder, termloom } from '../support/command.ts';
import { bytesOf, expectSamePtd, otherProgram, parsePtd, ptdOf } from '../support/ptd.ts';

const FORWARD = ptdOf({
  rede: [20, { net: 0.5, web: 0.4 }],
  Évora: [12, { Evora: 1 }],
  'P&D': [11, { 'R&D': 0.9 }],
  _id: [10, { id: 0.8 }],
});
const BACKWARD = ptdOf({ net: [15, { rede: 0.9 }], sea: [30, { mar: 1 }] });
const FILES = {
  'pt-en.dmp': await bytesOf(FORWARD),
  'en-pt.sqlite': await bytesOf(BACKWARD, 'sqlite'),
  'run/source-target.dmp': await bytesOf(FORWARD),
  'run/target-source.dmp': await bytesOf(BACKWARD),
};

function workplace() {
  const cwd = scratchFolder(FILES);
  return {
    cwd,
    run: (line, input) => termloom(line.split(' '), { bin: 'nat-ptd', cwd, input }),
    read: (name) => parsePtd(readFileSync(join(cwd, name))),
  };
}

test('termloom ptd is nat-ptd, and a dump can be piped through it', async () => {
  const { cwd, run } = workplace();
  const { stdout } = await termloom(['ptd', '-v', 'compose', '-', 'en-pt.sqlite'], {
    cwd,
    input: FILES['pt-en.dmp'],
  });
  expectSamePtd(await parsePtd(stdout), ptdOf({ rede: [20, { rede: 0.45 }] }));
  expect((await run('compose pt-en.dmp en-pt.sqlite')).stdout).toBe(stdout);
});

test('converters swap a known ending, and add to any other', async () => {
  const { run, read } = workplace();
  for (const [line, name] of [
    ['toDmpBz pt-en.dmp', 'pt-en.dmp.bz2'],
    ['toDmpXz pt-en.dmp.bz2 copy', 'copy.dmp.xz'],
    ['toSQLite copy.dmp.xz', 'copy.sqlite'],
    ['toJson copy.sqlite other.dmp', 'other.json'],
    ['intersect -type=sqlite other.json pt-en.dmp', 'intersection.sqlite'],
  ]) {
    expect(await run(line)).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(await read(name)).toEqual(FORWARD);
  }
});

test('a folder is filtered both ways', async () => {
  const { run, read } = workplace();
  await run('filter run');
  expect(await read('run/source-target.dmp-filtered.dmp')).toEqual(ptdOf({ rede: [20, { net: 0.5 }] }));
  await run('filter -bidir=0 -type=sqlite -o=kept run');
  expect(await read('kept-ts.sqlite')).toEqual(BACKWARD);
});

test('inputs are never modified', async () => {
  const { cwd, run } = workplace();
  symlinkSync('pt-en.dmp', join(cwd, 'link.dmp'));
  expect((await run('grep -compact ^s en-pt.sqlite')).stdout).toBe(
    '            sea (      30) mar -> 1.000000\n',
  );
  for (const line of ['toDmp pt-en.dmp', 'lowercase -o=link.dmp pt-en.dmp']) {
    expect(await run(line)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('never overwritten'),
    });
  }
  expect(readdirSync(cwd).sort()).toEqual(['en-pt.sqlite', 'link.dmp', 'pt-en.dmp', 'run']);
  for (const [name, bytes] of Object.entries(FILES)) expect(readFileSync(join(cwd, name))).toEqual(bytes);
});

test('query answers each line that it is given', async () => {
  expect((await workplace().run('query pt-en.dmp', ' rede\n\nconstructor\n')).stdout).toBe(
    '\nrede [20 occurrences]\n -             net | 50.0000%\n -             web | 40.0000%\n\n' +
      '\n* word [constructor] not found.\n\n',
  );
});

test('ucts names the languages, and takes 0 for 0', async () => {
  const { stdout } = await workplace().run('ucts -r=1 -m=0 -P=0 -p=0.95 pt-en.dmp en-pt.sqlite');
  expect(stdout).toBe('Langs: pt, en\n[1.000000]Évora=Evora\n[1.000000]mar=sea\n');
});

const sdcv = otherProgram('sdcv');

test.skipIf(!sdcv)('sdcv finds every word of a StarDict export', async () => {
  const { cwd, run } = workplace();
  await run('toStarDict -d=dic pt-en.dmp mine');
  const env = { PATH: process.env.PATH, HOME: cwd, LC_ALL: 'C.UTF-8' };
  const shown = String(sdcv(['-n', '-e', '-x', '-2', 'dic', ...FORWARD.keys()], { cwd, env }));
  for (const body of ['net (50%); web (40%)', 'Evora (100%)', 'R&D (90%)', 'id (80%)'])
    expect(shown).toContain(body);
});

test.each([
  ['help', 0, 'toStarDict - '],
  ['help filter', 0, '-bidir=0'],
  ['filter --help', 0, '-occs=N'],
  ['frobnicate', 2, 'there is no command "frobnicate"'],
  ['compare pt-en.dmp', 2, 'usage: nat-ptd compare [options] FILE FILE'],
  ['filter -prob=5% pt-en.dmp', 2, '-prob takes a probability from 0 to 1'],
  ['stats missing.dmp', 1, 'nat-ptd: missing.dmp: no such file or folder'],
  ['stats -quick pt-en.dmp', 0, 'warning: ignored the unknown option -quick'],
  ['reprob -o=out.sqlite pt-en.dmp', 0, 'add -type=sqlite'],
])('%s exits with %d', async (line, status, text) => {
  const result = await workplace().run(line);
  expect(result.stdout + result.stderr).toContain(text);
  expect(result.status).toBe(status);
});
