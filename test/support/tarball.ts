import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { packagePath } from '../../formats/io/package-path.ts';

async function pack() {
  const folder = mkdtempSync(join(tmpdir(), 'termloom-tarball-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  await promisify(execFile)('npm', ['pack', '--ignore-scripts', '--pack-destination', folder], {
    cwd: packagePath(),
  });
  return join(folder, readdirSync(folder)[0]);
}

/** A global set-up, which packs what is built for `inject('tarball')`. Each project loads its own copy of this file. */
export default async function provideTarball(project) {
  globalThis.termloomTarball ??= pack();
  project.provide('tarball', await globalThis.termloomTarball);
}
