import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { counted } from '../../core/text/counted.ts';
import { fileOf } from '../../formats/io/input-file.ts';
import { packageManifest, packagePath } from '../../formats/io/package-path.ts';
import { CHECKSUMS_PATH, checksumOf } from './checksums.ts';
import { attempt, type Diagnosis, fault, ok } from './diagnosis.ts';

const REINSTALL =
  'Install termloom again. If the fault comes back, see whether a virus scanner removes its files.';
const MOST_NAMED = 3;
const TRIAL_TEXT = 'The heat pump warms the house. A heat pump needs little power.';

function someOf(names: string[]): string {
  const rest = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

export function checkNode(version: string = process.versions.node): Diagnosis {
  const least = packageManifest().engines.node.replace('>=', '');
  return version.localeCompare(least, 'en', { numeric: true }) >= 0
    ? ok(`Node ${version} on ${process.platform} ${process.arch}`)
    : fault(`Node ${version} is too old`, `Install Node ${least} or later from https://nodejs.org.`);
}

function checkFiles(): Diagnosis[] {
  const checksums: [string, number][] = Object.entries(JSON.parse(readFileSync(CHECKSUMS_PATH, 'utf8')));
  const { version, dependencies } = packageManifest();
  const isAbsent = (name: string): boolean => !existsSync(packagePath(name));
  const places = (name: string): string[] =>
    createRequire(packagePath('package.json')).resolve.paths(name) ?? [];
  const lacks = {
    'files are missing': [...checksums.map(([name]) => name), 'dist/web/index.html'].filter(isAbsent),
    'files are damaged': checksums
      .filter(([name, checksum]) => !isAbsent(name) && checksumOf(name) !== checksum)
      .map(([name]) => name),
    'packages are missing': Object.keys(dependencies).filter(
      (name) => !places(name).some((place) => existsSync(join(place, name, 'package.json'))),
    ),
  };
  const faults = Object.entries(lacks)
    .filter(([, names]) => names.length > 0)
    .map(([what, names]) => fault(`${what} in ${packagePath()}: ${someOf(names)}`, REINSTALL));
  return faults.length > 0
    ? faults
    : [ok(`termloom ${version} in ${packagePath()}, with ${counted(checksums.length, 'file')} intact`)];
}

/** This takes threads, WebAssembly, a model and the temporary folder. */
async function tryExtracting(): Promise<Diagnosis[]> {
  const { Corpus } = await import('../../library/corpus.ts');
  const corpus = await Corpus.read([fileOf('trial.txt', TRIAL_TEXT)], { language: 'en' });
  const terms = await corpus.terms({ top: 'all' });
  return terms.some(({ term }) => term === 'heat pump')
    ? [ok('a trial extraction finds its term')]
    : [fault('a trial extraction gives a wrong result', REINSTALL)];
}

/** The trial is left out where it could only repeat a fault that is known. */
export async function checkInstallation(hasTemporaryFolder: boolean): Promise<Diagnosis[]> {
  const found = [checkNode(), ...(await attempt(checkFiles, REINSTALL))];
  const isSound = hasTemporaryFolder && found.every(({ verdict }) => verdict === 'ok');
  return isSound ? [...found, ...(await attempt(tryExtracting, REINSTALL))] : found;
}
