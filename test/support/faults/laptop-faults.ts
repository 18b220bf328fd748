import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import { childrenOf, signalAll } from '../processes.ts';
import { eventually } from '../services.ts';

const IMPATIENT = { env: { TERMLOOM_PATIENCE_SECONDS: '2' } };
const saying = (words) => ({ status: 1, stderr: expect.stringContaining(words) });

/** Does `harm` while a task is held, lets the task go, and waits for the command's end. */
const during = (harm, how) => async (trial) => {
  const command = await trial.catchTask(how);
  await harm(command, trial.laptop);
  await command.open();
  return command.ended;
};

/** Before its handlers are in place, the signal itself ends a command. */
const interrupted = (signal, status) => async (trial) => {
  const command = await trial.catchTask();
  command.child.kill(signal);
  const ending = await command.ended;
  await command.open();
  return command.child.signalCode === signal ? { ...ending, status } : ending;
};

async function closeTerminal({ catchTask }) {
  const command = await catchTask({ terminal: {} });
  await command.hangUp();
  const ending = await command.ended;
  await command.open();
  return ending;
}

/*
 * `strike` returns how the command ended. With an `error` it must end so, unless it `mayFinish` and does; with none
 * it must give the undisturbed bytes.
 */
const ANY_COMMAND = {
  'Ctrl-C is pressed': { strike: interrupted('SIGINT', 130), error: () => ({ status: 130 }) },
  'SIGTERM is sent': { strike: interrupted('SIGTERM', 143), error: () => ({ status: 143 }) },
  'the terminal is closed': { strike: closeTerminal, error: () => ({ status: 129 }) },
  'the terminal of a disowned command is closed': {
    strike: during(({ hangUp }) => hangUp(), { terminal: { disowned: true } }),
  },
  'the reader of its messages goes': { strike: during(({ child }) => child.stderr.destroy()) },
};

/** For commands that store their work in the embedded Postgres. */
export const EMBEDDED_FAULTS = {
  ...ANY_COMMAND,
  'Postgres crashes': { strike: during((_, laptop) => signalAll([laptop.postmaster()], 'SIGQUIT')) },
  'Postgres is killed': {
    strike: during((_, { postmaster }) => signalAll([...childrenOf(postmaster()), postmaster()], 'SIGKILL')),
  },
  'one process of Postgres is killed': {
    strike: during((_, { postmaster }) => signalAll(childrenOf(postmaster()).slice(-1), 'SIGKILL')),
  },
  'its sandbox is killed': { strike: during(({ child }) => signalAll(childrenOf(child.pid), 'SIGKILL')) },
  'the disk fills': {
    fillsDisk: true,
    strike: during((_, { disk }) => disk.fill(), IMPATIENT),
    error: ({ home }) => saying(`termloom: the disk that holds ${home} is full`),
    mayFinish: true,
  },
  'the disk fills, and room is freed': {
    fillsDisk: true,
    async strike({ laptop, catchTask }) {
      const { open, output, ended } = await catchTask();
      laptop.disk.fill();
      await eventually(() => expect(output.stderr).toContain(`${laptop.home} is full: waiting for room`));
      await open();
      await sleep(1000);
      laptop.disk.free();
      return ended;
    },
  },
};

/** For commands that store nothing. Nothing holds them, so they may finish before they are struck. */
export const ONE_OFF_FAULTS = {
  ...Object.fromEntries(
    Object.entries(ANY_COMMAND).map(([name, fault]) => [name, { ...fault, mayFinish: true }]),
  ),
  'the disk fills': {
    fillsDisk: true,
    strike: during((_, { disk }) => disk.fill(), IMPATIENT),
    error: ({ disk }) => ({ status: 1, stderr: expect.stringMatching(`${disk.folder}.* is full`) }),
    mayFinish: true,
  },
};
