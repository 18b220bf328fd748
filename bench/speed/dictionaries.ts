import { createWriteStream } from 'node:fs';
import { resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { type Headword, probabilityOf } from '../../core/dictionaries/ptd.ts';
import { compare } from '../../core/dictionaries/statistics.ts';
import { hashPair } from '../../core/hash.ts';
import { readPtd } from '../../formats/dictionaries/read.ts';
import { writeEntries } from '../../formats/dictionaries/write.ts';
import { fileAt } from '../../formats/io/input-file.ts';
import { packagePath } from '../../formats/io/package-path.ts';
import { describeCost, measure, medianOf } from '../support/measure.ts';
import type { Workspace } from '../support/workspace.ts';

const FILE_ENTRIES = 200_000;
const STORED_ENTRIES = 1_000_000;
const SYLLABLES =
  'ba ce di fo gu la me ni po ru sa te vi zo al en ir os um tra pre con des ção mé qui lho nha ste gra'.split(
    ' ',
  );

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

async function writeInputs(workspace: Workspace, size: number): Promise<string[]> {
  const paths = ['first.dmp', 'second.dmp'].map(workspace.path);
  for (const [language, path] of paths.entries()) {
    await pipeline(writeEntries(entriesOf(size, language), 'dmp'), createWriteStream(path));
  }
  return paths;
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
  console.log(`both give the same ${ours.size} entries`);
}

/** Loads two dumps, composes them and saves the result. */
export async function benchDictionaryFiles(workspace: Workspace): Promise<void> {
  const inputs = await writeInputs(workspace, FILE_ENTRIES);
  const outputs = ['ours.dmp', 'theirs.dmp'].map(workspace.path);
  const program = [process.execPath, packagePath('bin', 'nat-ptd.js')];
  const ours = await medianOf(3, () => measure([...program, 'compose', `-o=${outputs[0]}`, ...inputs]));
  console.log(`termloom: ${describeCost(ours)}`);
  const peer = process.env.LINGUA_PTD;
  if (!peer) return;
  const perl = ['perl', `-I${resolve(peer, 'lib')}`, resolve(peer, 'bin', 'nat-ptd')];
  const theirs = await medianOf(3, () => measure([...perl, 'compose', `-o=${outputs[1]}`, ...inputs]));
  console.log(`Lingua::PTD: ${describeCost(theirs)}`);
  await checkAgreement(outputs);
  console.log(`${(theirs.cpuSeconds / ours.cpuSeconds).toFixed(1)} times as fast`);
}

export async function benchStoredDictionaries(workspace: Workspace): Promise<void> {
  const [first, second] = await writeInputs(workspace, STORED_ENTRIES);
  for (const args of [
    ['import', first, '--source', 'pt', '--target', 'en'],
    ['import', second, '--source', 'en', '--target', 'fr'],
    ['compose', 'first', 'second', '--name', 'both'],
  ]) {
    const cost = await workspace.termloom(['dictionaries', ...args, '--workers', '2'], { inAll: true });
    console.log(`${args[0]}: ${describeCost(cost)}`);
  }
}
