import { execFileSync, spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
import { packagePath } from '../../formats/io/package-path.ts';
import { scratchFolder } from '../support/command.ts';
import { exampleFiles } from '../support/corpus.ts';
import { docxOf, typesetPdf, zipOf } from '../support/file-builders.ts';
import { PARAGRAPHS } from '../support/saved-forms.ts';
import { proseOf, SENTENCE_PAIRS } from '../support/translated-documents.ts';
import { hasWine, startWindows } from '../support/wine.ts';

const JOB = 'Été 2026';
const example = (name) => readFileSync(packagePath('examples', name));
const [first, second, third] = Object.values(exampleFiles);
const halves = [SENTENCE_PAIRS.slice(0, 20), SENTENCE_PAIRS.slice(20, 40)];
const translated = async (language, side) => ({
  [`${language}/entretien été.docx`]: await docxOf(proseOf(halves[0], side).split('\n\n')),
  [`${language}/notices/pompe.txt`]: proseOf(halves[1], side),
});

const FILES = {
  'sources/Zèbre.txt': first,
  'sources/années passées/a.txt.gz': gzipSync(second),
  'sources/années passées/日本語/b.zip': await zipOf({ 'c.txt': third }),
  'sources/éolienne.docx': await docxOf(PARAGRAPHS.slice(0, 2)),
  'sources/~$olienne.docx': '\x05Marie',
  'sources/éolienne.pdf': typesetPdf(PARAGRAPHS.slice(2)),
  'sources/Thumbs.db': '\0',
  'mémoires/pompes.tmx.xz': execFileSync('xz', { input: example('memory.tmx') }),
  'livraison/lot 1/ébauche.xlf': example('draft.xlf'),
  'livraison/lot 2/révisé.xlf': example('revised.xlf'),
  'termes du client.tbx': example('client.tbx'),
  ...(await translated('en', 0)),
  ...(await translated('fr', 1)),
  'en.zip': await zipOf({ 'aux.txt': proseOf(halves[0], 0), 'why?.txt': proseOf(halves[1], 0) }),
  'fr.zip': await zipOf({ 'aux.txt': proseOf(halves[0], 1), 'why?.txt': proseOf(halves[1], 1) }),
  // As Excel does, this takes a file for itself: from the start, or when the work reads its first document.
  'hold.cjs': `
    const hold = () => require('node:fs').openSync(process.env.HELD, 0x10000002);
    let held;
    if (!process.env.LATE) hold();
    else require('node:diagnostics_channel').subscribe('termloom.file-reads', (path) => {
      if (String(path).endsWith('.txt')) held ??= hold();
    });`,
};

describe.runIf(hasWine)('installed from the tarball, under Wine', () => {
  let windows = null;
  let cwd = '';
  const linuxCwd = scratchFolder(FILES);
  const onWindows = (...args) => windows.termloom(args, { cwd });
  const holding = (env, ...args) =>
    windows.wine([windows.node, '--require', './hold.cjs', windows.bin, ...args], { cwd, env });

  function onLinux(...args) {
    const bin = join(windows.folder, 'node_modules', 'termloom', 'bin', 'termloom.js');
    const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], {
      cwd: linuxCwd,
      encoding: 'utf8',
    });
    return { status, stdout, stderr };
  }

  beforeAll(async () => {
    windows = await startWindows();
    cwd = join(windows.folder, JOB);
    cpSync(linuxCwd, cwd, { recursive: true });
  }, 600_000);

  test.each([
    { args: ['extract', 'sources', '--all', '--format', 'json'], holds: /heat pump.*wind farm/s },
    { args: ['extract', 'sources\\*.docx', '.\\sources\\**\\*.gz', '--out', 'termes é.xlsx'], holds: /^PK/ },
    { args: ['glossary', 'mémoires\\'], holds: /heat pump\tpompe à chaleur/ },
    { args: ['memory', 'en', 'fr', '--out', 'mémoire.tmx'], holds: /<tmx.*pompe à chaleur/s },
    {
      args: ['memory', '.\\en\\', '.\\fr\\', '--format', 'tsv'],
      holds: /pompe à chaleur.*en\/notices\/pompe\.txt/s,
    },
    {
      args: ['check', 'livraison', '--terms', '*.tbx'],
      holds: /livraison\/lot 1\/ébauche\.xlf\t3\tforbidden/,
      status: 3,
    },
  ])("$args gives Linux's bytes", async ({ args, holds, status = 0 }) => {
    const out = args.includes('--out') ? args.at(-1) : undefined;
    const expected = onLinux(...args.map((arg) => arg.replaceAll('\\', '/')), '--quiet');
    expect(expected).toMatchObject({ status, stderr: '' });
    expect(out ? readFileSync(join(linuxCwd, out), 'utf8') : expected.stdout).toMatch(holds);
    expect(await onWindows(...args, '--quiet')).toEqual(expected);
    if (out) expect(readFileSync(join(cwd, out))).toEqual(readFileSync(join(linuxCwd, out)));
  });

  test('a drive letter, a network path, another case and a stray quote all find their files', async () => {
    const server = join(windows.prefix, 'dosdevices', 'unc', 'server');
    mkdirSync(server, { recursive: true });
    symlinkSync(join(cwd, 'sources'), join(server, 'share'));
    const paths = [
      `${windows.windowsFolder}\\${JOB}\\SOURCES\\zè*.TXT`,
      '\\\\server\\share\\*.pdf',
      'sources\\années passées"',
    ];
    expect(await onWindows('extract', ...paths, '--quiet')).toEqual(
      onLinux('extract', 'sources/Zèbre.txt', 'sources/éolienne.pdf', 'sources/années passées', '--quiet'),
    );
  });

  test.each([
    [['*.odt'], 1, '*.odt: no file or folder matches'],
    [['sources', '--out', 'terms 10:30.tsv'], 2, 'Windows allows no ":" in a name'],
    [
      ['sources\\Zèbre.txt', '--format', 'tsv', '--out', 'SOURCES/ZÈBRE.TXT'],
      2,
      'inputs are never overwritten',
    ],
  ])('extract %s is refused', async (args, status, message) => {
    expect(await onWindows('extract', ...args)).toEqual({
      status,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });

  test('files that are named after documents get names that Windows allows', async () => {
    expect(await onWindows('memory', 'en.zip', 'fr.zip', '--links', 'liens')).toMatchObject({ status: 0 });
    expect(readdirSync(join(cwd, 'liens')).sort()).toEqual(['aux_.txt.links', 'why%3F.txt.links']);
  });

  test('an output that Excel holds is refused before the work, and one that it opens meanwhile is saved beside', async () => {
    const args = ['extract', 'sources\\Zèbre.txt', '--out', 'held.tsv'];
    writeFileSync(join(cwd, 'held.tsv'), 'earlier');
    const early = await holding({ HELD: 'held.tsv' }, ...args);
    expect(early).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^termloom: held.tsv: is open in another program/),
    });
    const late = await holding({ HELD: 'held.tsv', LATE: '1' }, ...args);
    expect(late).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('beside it, as "held (2).tsv"'),
    });
    expect(readFileSync(join(cwd, 'held.tsv'), 'utf8')).toBe('earlier');
    expect(readFileSync(join(cwd, 'held (2).tsv'), 'utf8')).toMatch(/^term\t/);
  });

  test("doctor finds the installation whole, and names Postgres's runtime when that is missing", async () => {
    renameSync(
      ...['msvcp140.dll', 'msvcp140.gone'].map((name) =>
        join(windows.prefix, 'drive_c/windows/system32', name),
      ),
    );
    // Wine would fall back on a copy of its own.
    await windows.wine([
      'reg',
      'add',
      'HKCU\\Software\\Wine\\DllOverrides',
      '/v',
      'msvcp140',
      '/d',
      'native',
      '/f',
    ]);
    const { status, stdout } = await onWindows('doctor');
    expect(stdout).toMatch(/ok +Node .* on win32.*files intact.*finds its term.*AppData\\Local\\termloom/s);
    expect(stdout).toMatch(/FAULT +Postgres needs Microsoft's Visual C\+\+ runtime.*msvcp140.dll.*vc_redist/);
    expect([status, stdout.split('\n').at(-2)]).toEqual([1, 'Found 1 fault.']);
  });
});
