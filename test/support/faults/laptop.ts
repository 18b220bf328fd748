import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import { connect } from '../../../db/client.ts';
import { openEmbeddedPostgres } from '../../../services/embedded/postgres.ts';
import { scratchFolder, start, termloom } from '../command.ts';
import { processesIn, signalAll } from '../processes.ts';
import { atEnd, eventually } from '../services.ts';
import { smallDisk } from './disk.ts';
import { closeGate, installGate } from './gate.ts';
import { startOnTerminal } from './terminal.ts';

/** Terminals, disks and stray processes are handled with Linux's tools. */
export const hasLaptop = process.platform === 'linux';

/** One user's machine to do harm to: a home for the embedded Postgres and a temporary folder, on a small disk. */
export async function startLaptop() {
  const disk = smallDisk(256);
  const [home, temporary] = [join(disk.folder, 'home'), join(disk.folder, 'tmp')];
  mkdirSync(temporary);
  const env = {
    TERMLOOM_HOME: home,
    TMPDIR: temporary,
    TERMLOOM_SHARD_TOKENS: '600',
    TERMLOOM_LOCK_SECONDS: '2',
  };
  const laptop = {
    disk,
    home,
    temporary,
    options: { env, cwd: disk.folder },
    postmaster: () =>
      Number.parseInt(readFileSync(join(home, 'postgres', 'data', 'postmaster.pid'), 'utf8'), 10),
    processes: () => processesIn(disk.folder),
    /** Keeps Postgres up while `use` runs, and no longer unless a command has joined it. */
    async withPostgres(use) {
      const postgres = await openEmbeddedPostgres(home);
      const sql = connect(postgres.url, 'tests', 1);
      return use(sql, postgres.url).finally(() => sql.end({ timeout: 1 }).then(postgres.release));
    },
  };
  atEnd(() => signalAll(laptop.processes(), 'SIGKILL'));
  await laptop.withPostgres(async (sql) => {
    expect(await termloom(['migrate'], laptop.options)).toMatchObject({ status: 0 });
    await installGate(sql);
  });
  return laptop;
}

const folders = new Map();

/**
 * Runs a workload's command with `fault` striking, checks that nothing is left behind, and returns how it ended.
 * With a `stage` the command stores its work, and is struck as a task of that stage is about to commit. With a `delay`
 * in milliseconds it stores nothing, and is struck that long after it starts.
 */
export async function runOnLaptop(laptop, workload, fault, { stage, delay }) {
  // Results name their source files, so a workload keeps its folder.
  if (!folders.has(workload)) folders.set(workload, scratchFolder(workload.files));
  const folder = folders.get(workload);
  const name = delay === undefined ? `trial-${randomUUID()}` : undefined;
  const args = [...workload.command(folder, name), '--workers', '1'];
  const launch = ({ terminal, env } = {}) => {
    const options = { ...laptop.options, env: { ...laptop.options.env, ...env } };
    return terminal ? startOnTerminal(args, { ...options, ...terminal }) : start(args, options);
  };
  const catchTask = async (how) => {
    if (delay !== undefined) return sleep(delay, { ...launch(how), open: async () => {} });
    return laptop.withPostgres(async (sql, url) => {
      await sql`delete from corpora`;
      const gate = await closeGate(url, stage);
      const command = launch(how);
      await gate.reached();
      return { ...command, ...gate };
    });
  };
  try {
    const startedAt = Date.now();
    const ending = await (fault ? fault.strike({ laptop, catchTask, launch }) : launch().ended);
    const milliseconds = Date.now() - startedAt;
    await eventually(() => expect(laptop.processes(), ending.stderr).toEqual([]), 10_000);
    expect(readdirSync(laptop.temporary)).toEqual([]);
    laptop.disk.free();
    if (ending.status !== 0 || !workload.show) return { ...ending, milliseconds };
    return { ...ending, milliseconds, stdout: (await termloom(workload.show(name), laptop.options)).stdout };
  } finally {
    signalAll(laptop.processes(), 'SIGKILL');
    laptop.disk.free();
  }
}

/** A fault must end in the undisturbed bytes or in its own clear error, whichever of the two it allows. */
export function expectEnding(laptop, fault, { status, stdout, stderr }, expected) {
  if (!fault.error || (fault.mayFinish && status === 0)) {
    expect(status, stderr).toBe(0);
    expect(stdout).toBe(expected);
    return 'same bytes';
  }
  expect({ status, stderr }).toMatchObject(fault.error(laptop));
  expect(stderr).not.toMatch(/\n\s+at /);
  expect(expected.startsWith(stdout)).toBe(true);
  return 'clear error';
}
