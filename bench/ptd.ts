// npm run bench:ptd [files] [stored]
// LINGUA_PTD names an unpacked Lingua::PTD distribution, to run beside ours. It needs Linux, and GNU time.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createWriteStream, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { hashPair } from '../core/hash.ts';
import { type Headword, probabilityOf } from '../core/ptd/ptd.ts';
import { compare } from '../core/ptd/statistics.ts';
import { fileAt } from '../formats/input-file.ts';
import { packagePath } from '../formats/package-path.ts';
import { readPtd } from '../formats/ptd/read.ts';
import { writeEntries } from '../formats/ptd/write.ts';

const FILE_ENTRIES = 200_000;
const STORED_ENTRIES = 1_000_000;
const SYLLABLES =
  'ba ce di fo gu la me ni po ru sa te vi zo al en ir os um tra pre con des ção mé qui lho nha ste gra'.split(
    ' ',
  );

const folder = mkdtempSync(join(tmpdir(), 'termloom-bench-'));

/** Frequent words are short. */
function wordOf(rank: number, language: number): string {
  let word = '';
  for (let rest = rank + 1; rest > 0; rest = Math.floor(rest / SYLLABLES.length)) {
    word += SYLLABLES[(rest + 7 * language) % SYLLABLES.length];
  }
  return word;
}

/** Like an aligner's output: 1 to 8 translations, the best of the word's own rank and the rest drawn by Zipf's law. */
function* entriesOf(size: number, language: number): Generator<Headword> {
  for (let rank = 0; rank < size; rank++) {
    const random = (draw: number): number => hashPair(hashPair(rank, language), draw) / 2 ** 32;
    const translations = new Map<string, number>();
    let mass = 1;
    for (let i = 0; i <= Math.floor(8 * random(0)); i++) {
      const probability = mass * (0.3 + 0.4 * random(10 + i));
      translations.set(
        wordOf(i === 0 ? rank : Math.floor(size ** random(20 + i)), language + 1),
        probability,
      );
      mass -= probability;
    }
    yield [wordOf(rank, language), { count: Math.ceil(size / (rank + 1)), translations }];
  }
}

async function writeInputs(size: number): Promise<string[]> {
  const paths = ['first.dmp', 'second.dmp'].map((name) => join(folder, name));
  for (const [language, path] of paths.entries()) {
    await pipeline(writeEntries(entriesOf(size, language), 'dmp'), createWriteStream(path));
  }
  return paths;
}

/** Returns the CPU seconds of all its threads. */
function timed(name: string, command: string[]): number {
  const { status, stderr } = spawnSync('/usr/bin/time', ['-f', '%U %S %e %M', ...command], {
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`${name} failed: ${stderr}`);
  const [user, system, wall, kilobytes] = stderr.trim().split(/\s/).slice(-4).map(Number);
  const cpu = user + system;
  console.log(
    `  ${name}: ${cpu.toFixed(1)} CPU s, ${wall.toFixed(1)} s wall, ${(kilobytes / 1024).toFixed(0)} MB`,
  );
  return cpu;
}

async function checkAgreement(paths: string[]): Promise<void> {
  const [ours, theirs] = await Promise.all(paths.map((path) => readPtd(fileAt(path))));
  let difference = 0;
  for (const [word, { translations }] of ours) {
    for (const [translation, probability] of translations) {
      difference = Math.max(difference, Math.abs(probability - probabilityOf(theirs, word, translation)));
    }
  }
  if (ours.size !== theirs.size || compare(ours, theirs).sameSet !== ours.size || difference > 1.1e-6) {
    throw new Error('the two compositions differ');
  }
  console.log(`  both give the same ${ours.size} entries`);
}

async function benchFiles(): Promise<void> {
  console.log(`Load two dumps of ${FILE_ENTRIES} entries, compose and save`);
  const inputs = await writeInputs(FILE_ENTRIES);
  const outputs = ['ours.dmp', 'theirs.dmp'].map((name) => join(folder, name));
  const ours = timed('termloom', [
    process.execPath,
    packagePath('bin', 'nat-ptd.js'),
    'compose',
    `-o=${outputs[0]}`,
    ...inputs,
  ]);
  const peer = process.env.LINGUA_PTD;
  if (!peer) return console.log('  set LINGUA_PTD to compare');
  const theirs = timed('Lingua::PTD', [
    'perl',
    `-I${resolve(peer, 'lib')}`,
    resolve(peer, 'bin', 'nat-ptd'),
    'compose',
    `-o=${outputs[1]}`,
    ...inputs,
  ]);
  await checkAgreement(outputs);
  console.log(`  ${(theirs / ours).toFixed(1)} times as fast, by CPU time`);
}

/** Empty if it is not there: processes come and go. */
function readIfThere(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

/** Proportional set sizes, so that the pages that Postgres's processes share count once. */
function megabytesUnder(roots: number[]): number[] {
  const family = new Set(roots);
  for (const id of family) {
    for (const child of readIfThere(`/proc/${id}/task/${id}/children`).match(/\d+/g) ?? [])
      family.add(Number(child));
  }
  return [...family].map(
    (id) => Number(/^Pss:\s*(\d+)/m.exec(readIfThere(`/proc/${id}/smaps_rollup`))?.[1] ?? 0) / 1024,
  );
}

async function watched(args: string[]): Promise<void> {
  const home = join(folder, 'home');
  const env = { ...process.env, TERMLOOM_HOME: home, DATABASE_URL: undefined, REDIS_URL: undefined };
  const started = performance.now();
  const command = [packagePath('bin', 'termloom.js'), 'dictionaries', ...args, '--workers', '2', '--quiet'];
  const child = spawn(process.execPath, command, { env, stdio: 'inherit' });
  const peak = { all: 0, one: 0 };
  const sampler = setInterval(() => {
    const postmaster = Number.parseInt(readIfThere(join(home, 'postgres', 'data', 'postmaster.pid')), 10);
    const sizes = megabytesUnder([child.pid as number, postmaster].filter(Number.isInteger));
    peak.all = Math.max(
      peak.all,
      sizes.reduce((sum, size) => sum + size),
    );
    peak.one = Math.max(peak.one, ...sizes);
  }, 1000);
  const [status] = await once(child, 'exit');
  clearInterval(sampler);
  if (status !== 0) throw new Error(`${args[0]} failed`);
  const seconds = ((performance.now() - started) / 1000).toFixed(0);
  console.log(
    `  ${args[0]}: ${seconds} s wall, ${peak.all.toFixed(0)} MB in all, ${peak.one.toFixed(0)} MB in the largest process`,
  );
}

async function benchStored(): Promise<void> {
  console.log(
    `Store two dictionaries of ${STORED_ENTRIES} entries and compose them, with two workers and Postgres`,
  );
  const [first, second] = await writeInputs(STORED_ENTRIES);
  await watched(['import', first, '--source', 'pt', '--target', 'en']);
  await watched(['import', second, '--source', 'en', '--target', 'fr']);
  await watched(['compose', 'first', 'second', '--name', 'both']);
}

try {
  const parts = process.argv.length > 2 ? process.argv.slice(2) : ['files', 'stored'];
  if (parts.includes('files')) await benchFiles();
  if (parts.includes('stored')) await benchStored();
} finally {
  rmSync(folder, { recursive: true, force: true });
}
