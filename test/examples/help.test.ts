import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../formats/io/package-path.ts';
import { commandHelp, MANUAL } from '../../services/cli/dictionaries/files/manual.ts';
import { commandsOf, examplesOf } from '../../services/cli/flags.ts';
import { createProgram } from '../../services/cli/program.ts';
import { scratchFolder } from '../support/command.ts';
import { clusterEnvironment } from '../support/services.ts';

const ENDLESS = /^termloom (serve|worker)/;
const DELETING = /^termloom \w+ (delete \S+$|revoke)/;
/** These need a job that is running or has failed. */
const OF_OTHER_JOBS = /^termloom jobs (cancel|retry)/;

test('every example of the help runs among the example files', { timeout: 1_200_000 }, async () => {
  const bin = scratchFolder({
    termloom: `#!/bin/sh\nexec "${process.execPath}" "${packagePath('bin', 'termloom.js')}" "$@"\n`,
  });
  chmodSync(join(bin, 'termloom'), 0o755);
  const cwd = scratchFolder();
  cpSync(packagePath('examples'), cwd, { recursive: true });
  const env = { ...process.env, ...(await clusterEnvironment()), PATH: `${bin}:${process.env.PATH}` };
  const run = (line) => spawnSync(line, { shell: true, cwd, env, encoding: 'utf8', maxBuffer: 1e8 });
  const firstId = (list) => JSON.parse(run(`termloom ${list} --format json`).stdout || '[]')[0]?.id;
  const filledIn = (line) =>
    line
      .replace('JOB-ID', () => firstId('jobs list'))
      .replace('CHANGE-ID', () => firstId('termbase history client'));

  const ofPtd = Object.keys(MANUAL).flatMap((name) =>
    commandHelp('termloom ptd', name).match(/(?<=^ {2})termloom .*/gm),
  );
  const lines = [...new Set([...commandsOf(createProgram()).flatMap(examplesOf), ...ofPtd])].filter(
    (line) => !ENDLESS.test(line) && !OF_OTHER_JOBS.test(line),
  );
  const failures = (tried) =>
    tried.flatMap((line) => {
      const { status, stderr } = run(filledIn(line));
      const hasFindings = status === 3 && line.startsWith('termloom check');
      return (status === 0 || hasFindings) && !stderr.includes('warning:') ? [] : [{ line, stderr }];
    });
  // An example may use what that of a later command stores, so it gets a second turn.
  const early = failures(lines.filter((line) => !DELETING.test(line))).map(({ line }) => line);
  expect(failures([...early, ...lines.filter((line) => DELETING.test(line))])).toEqual([]);
});
