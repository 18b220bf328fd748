import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, closeSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { beforeAll, describe, expect, test } from 'vitest';
import { packagePath } from '../../formats/io/package-path.ts';
import { termloom } from '../support/command.ts';
import { expectEnding, hasLaptop, runOnLaptop, startLaptop } from '../support/faults/laptop.ts';
import { EMBEDDED_FAULTS } from '../support/faults/laptop-faults.ts';
import { WORKLOADS } from '../support/faults/workloads.ts';
import { signalAll } from '../support/processes.ts';
import { reportMissing } from '../support/services.ts';

if (!hasLaptop) reportMissing('the tests of terminals and disks need Linux');
const laptop = hasLaptop ? await startLaptop() : undefined;

describe.runIf(hasLaptop)('an embedded command leaves no process behind', () => {
  const strike = (fault) => runOnLaptop(laptop, WORKLOADS.extract, fault, { stage: 'tag' });
  let expected = '';

  beforeAll(async () => {
    expected = (await strike()).stdout;
    expect(expected).toContain('heat pump\t');
  });

  test.for([
    'Postgres is killed',
    'the terminal is closed',
    'the terminal of a disowned command is closed',
    'the disk fills, and room is freed',
  ])('when %s', async (name, { skip }) => {
    const fault = EMBEDDED_FAULTS[name];
    skip(Boolean(fault.fillsDisk && !laptop.disk.canFill));
    expectEnding(laptop, fault, await strike(fault), expected);
  });

  test.runIf(laptop?.disk.canFill)(
    'and names the folder when the disk fills, or is full from the start',
    async () => {
      const fault = { ...EMBEDDED_FAULTS['the disk fills'], mayFinish: false };
      expectEnding(laptop, fault, await strike(fault), expected);

      laptop.disk.fill();
      for (const home of [laptop.home, join(laptop.disk.folder, 'new')]) {
        expect(await termloom(['corpora', 'list'], { env: { TERMLOOM_HOME: home } })).toMatchObject({
          status: 1,
          stderr: expect.stringContaining(`the disk that holds ${home} is full`),
        });
      }
      laptop.disk.free();
      expect(laptop.processes()).toEqual([]);
    },
  );

  test('and gives the cause when Postgres cannot start again', async () => {
    const control = join(laptop.home, 'postgres', 'data', 'global', 'pg_control');
    const ending = await strike({
      async strike({ catchTask }) {
        const { ended } = await catchTask({ env: { TERMLOOM_PATIENCE_SECONDS: '2' } });
        chmodSync(control, 0);
        signalAll([laptop.postmaster()], 'SIGQUIT');
        return ended.finally(() => chmodSync(control, 0o600));
      },
    });
    expect(ending).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/termloom: .*pg_control.*Permission denied/),
    });
  });

  test.each([
    ['standard output is full', ['full', 'pipe'], 1, 'cannot write to standard output: the disk is full'],
    ['standard output cannot be written', ['read-only', 'pipe'], 1, 'cannot write to standard output: EBADF'],
    ['the reader of its results has gone', ['gone', 'pipe'], 0, 'This token has read access|^$'],
    ['standard error is full', ['ignore', 'full'], 0, '^$'],
    ['the reader of its messages has gone', ['ignore', 'gone'], 0, '^$'],
  ])('when %s', async (name, streams, status, message) => {
    const files = { full: openSync('/dev/full', 'w'), 'read-only': openSync('/dev/null', 'r') };
    const child = spawn(
      process.execPath,
      [packagePath('bin', 'termloom.js'), 'tokens', 'create', name, '--scope', 'read'],
      {
        cwd: laptop.disk.folder,
        env: laptop.options.env,
        stdio: ['ignore', ...streams.map((kind) => (kind === 'gone' ? 'pipe' : (files[kind] ?? kind)))],
      },
    );
    for (const file of Object.values(files)) closeSync(file);
    if (streams.includes('gone')) child.stdio[1 + streams.indexOf('gone')].destroy();
    const [[code], stderr] = await Promise.all([
      once(child, 'exit'),
      streams[1] === 'pipe' ? text(child.stderr) : '',
    ]);
    expect({ code, stderr }).toEqual({ code: status, stderr: expect.stringMatching(message) });
    expect(laptop.processes()).toEqual([]);
  });
});
