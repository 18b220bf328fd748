import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { packagePath } from '../../formats/io/package-path.ts';
import { Corpus } from '../../library/corpus.ts';
import { scratchFolder, start, termloom } from '../support/command.ts';
import { startServer } from '../support/server.ts';
import { eventually } from '../support/services.ts';

const server = await startServer();
const TEXT =
  '=1+1 is the setting of the relief valve.\n\nThe heat pump has a relief valve. A heat pump has a fan.\n';

function workplace(files = {}) {
  const cwd = scratchFolder({ 'd/a.txt': TEXT, ...files });
  const run = (line) => termloom(line.split(' '), { cwd });
  return {
    cwd,
    run,
    served: (line) => run(`${line} --server ${server.url} --quiet`),
    /** With redirections, and with the two programs as commands. */
    shell(line) {
      const script = `termloom() { "$0" "$BIN/termloom.js" "$@"; }; ptd() { "$0" "$BIN/nat-ptd.js" "$@"; }; ${line}`;
      const env = { ...process.env, BIN: packagePath('bin') };
      return spawnSync('sh', ['-c', script, process.execPath], { cwd, env, encoding: 'utf8' });
    },
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
    copy: (example, name) => cpSync(packagePath('examples', example), join(cwd, name), { recursive: true }),
  };
}

describe('an output that is an input', () => {
  test.each([
    ['termloom extract d --out ./d/../d/a.txt', 'is an input (d/a.txt, in a folder that is read)'],
    ['termloom extract d --out link.tsv', '--out link.tsv is an input (d/a.txt, in a folder'],
    ['termloom extract - --out d/a.txt < d/a.txt', '--out d/a.txt is an input (standard input)'],
    ['termloom extract d/a.txt >> link.tsv', 'standard output is an input (d/a.txt)'],
    ['termloom filter d/a.txt --rules r >> d/a.txt', 'standard output is an input (d/a.txt)'],
    ['termloom align d --out new --links new/source-target.dmp', 'are the same file'],
    [
      'termloom align d --links dangling --tokens absent',
      '--links dangling and --tokens absent are the same',
    ],
    ['ptd stats d/a.txt >> d/a.txt', 'standard output is an input (d/a.txt)'],
    ['ptd lowercase - -o=d/a.txt < d/a.txt', 'd/a.txt is an input (standard input)'],
  ])('%s is refused', (line, message) => {
    const { cwd, shell, read } = workplace();
    symlinkSync('d/a.txt', join(cwd, 'link.tsv'));
    symlinkSync('absent', join(cwd, 'dangling'));
    expect(shell(line)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    expect(read('d/a.txt')).toBe(TEXT);
  });

  test('is refused although no argument names it', async () => {
    const { run, read, copy } = workplace();
    copy('treebank', 't');
    const layer = read('t/energy.m');
    const result = await run('tree convert t/energy.a --out t/energy.m');
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('is an input (t/energy.m)') });
    expect(read('t/energy.m')).toBe(layer);
  });
});

describe('outputs appear whole or not at all', () => {
  test('when the second of two fails', async () => {
    const { cwd, served } = workplace({ rules: 'CLEAN=FORM::/./' });
    const result = await served('extract d --lang en --rules rules --rules-log log.tsv --out terms.tbx');
    expect(result).toMatchObject({ status: 1 });
    expect(readdirSync(cwd).sort()).toEqual(['d', 'rules']);
  });

  test('when the command is killed', async () => {
    const { cwd } = workplace({ 'long.txt': TEXT.repeat(20_000) });
    const { child, ended } = start(['tag', 'long.txt', '--lang', 'en', '--out', 'out.conllu'], { cwd });
    await eventually(() => expect(readdirSync(cwd).join()).toContain('.part'));
    child.kill('SIGTERM');
    await ended;
    expect([child.signalCode, readdirSync(cwd).sort()]).toEqual(['SIGTERM', ['d', 'long.txt']]);
  });
});

describe('a folder is read without our own outputs', () => {
  test('so that a second run counts the same', async () => {
    const { served, run, shell, read } = workplace();
    const extract = 'extract d --lang en --all';
    const { stdout } = await served(extract);
    await served(`${extract} --out d/terms.xlsx`);
    const again = await served(`${extract} --out d/terms.xlsx`);
    expect(again).toMatchObject({ status: 0, stderr: expect.stringContaining('d/terms.xlsx: skipped') });
    await run('tag d --lang en --out d/tagged.conllu');
    const { stderr } = shell(`termloom ${extract} --server ${server.url} > d/terms.tsv`);
    expect(read('d/terms.tsv')).toBe(stdout);
    expect(stderr.match(/\S+(?=: skipped: is .* own output)/g)).toEqual([
      'd/tagged.conllu',
      'd/terms.tsv',
      'd/terms.xlsx',
    ]);
    expect((await served(`${extract} d/terms.xlsx`)).stdout).not.toBe(stdout);
  });

  test('of any command and format', async () => {
    const { cwd, served, run, copy } = workplace({ rules: 'CLEAN=FORM::/fan/' });
    for (const example of ['corpus', 'memory.tmx', 'terms.txt', 'treebank']) copy(example, example);
    await served(
      'extract corpus --corpus own --rules rules --rules-log d/log --explain --format table --out d/table',
    );
    await served('align memory.tmx --out d --links d/links');
    await served('glossary memory.tmx --format omegat --out d/omegat');
    await served('adequacy --corpus own --terms terms.txt --out d/report.json');
    await served('patterns --corpus own -e NOUN --out d/counts.txt');
    await run('ptd toStarDict d/source-target.dmp -d=d');
    await run('ptd toTSV d/source-target.dmp');
    await run('tree draw treebank/energy.t --out d/tree.svg');
    await run('tag corpus --lang en --out d/tagged.naf');
    const downloads = [
      ...['csv', 'json', 'jsonl', 'tbx', 'tbx2008', 'skos'].map((format) => `terms/export?format=${format}`),
      ...['', '-list', '-ttg', '-parsed'].map((list) => `terms/yatea?format=yatea${list}`),
      'export',
    ];
    for (const [i, path] of downloads.entries()) {
      const { body } = await fetch(`${server.url}/v1/corpora/own/${path}`);
      await writeFile(join(cwd, `d/download-${i}`), body);
    }
    const { warnings } = await Corpus.read([join(cwd, 'd')], { language: 'en' });
    const skipped = warnings.flatMap(
      (warning) => /([^/]+): skipped: is termloom's own/.exec(warning)?.[1] ?? [],
    );
    expect(skipped.sort()).toEqual(
      [
        ...downloads.map((_, i) => `download-${i}`),
        ...['counts.txt', 'links', 'log', 'omegat', 'report.json', 'table', 'tagged.naf', 'tree.svg'],
        ...['dict', 'dmp', 'ifo', 'tsv'].map((ending) => `source-target.${ending}`),
        'target-source.dmp',
      ].sort(),
    );
  });
});

test('lists, rules and patterns of several files all count', async () => {
  const { served, run } = workplace({
    pump: 'heat pump',
    valve: 'relief valve',
    'a.conf': 'CLEAN=FORM::/^fan/',
    'b.conf': 'CLEAN=FORM::/^setting/',
    'p.txt': 'NOUN NOUN',
    'p.xml': '<patterns><pattern len="1"><p key="token" position="0" values="fan"/></pattern></patterns>',
  });
  const column = ({ stdout }, i = 0) =>
    stdout
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split('\t')[i]);
  const terms = async (flags) => column(await served(`extract d --lang en --all${flags}`));
  const dropped = ['heat pump', 'relief valve', 'fan', 'setting'];
  const all = await terms('');
  expect(all).toEqual(expect.arrayContaining(dropped));
  expect((await terms(' --stop-list pump --stop-list valve --rules a.conf --rules b.conf')).sort()).toEqual(
    all.filter((term) => !dropped.includes(term)).sort(),
  );
  expect((await terms(' --patterns p.txt --patterns p.xml')).sort()).toEqual([
    'fan',
    'heat pump',
    'relief valve',
  ]);
  expect(new Set(column(await run('lookup mark d --terms pump --terms valve'), 4)).size).toBe(2);
  expect((await served('adequacy d --lang en --terms pump --terms valve')).stdout).toMatch(
    /used\theat pump\t2\nused\trelief valve\t2/,
  );
});

test('TSV is guarded in a file or a download, and exact in a pipe or when asked', async () => {
  const { served, read } = workplace();
  const extract = 'extract d --lang en --all --corpus formulas';
  const { stdout } = await served(extract);
  expect(stdout).toContain('\t=1+1 is');
  const guarded = stdout.replaceAll('\t=1+1', "\t'=1+1");
  await served(`${extract} --out saved.tsv`);
  await served(`${extract} --out raw.tsv --raw`);
  const download = (query) => server.get(`/v1/corpora/formulas/terms/export?select=all${query}`);
  expect([read('saved.tsv'), await download('')]).toEqual([guarded, guarded]);
  expect([read('raw.tsv'), await download('&raw=true')]).toEqual([stdout, stdout]);
});
