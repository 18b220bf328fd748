import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { packagePath } from '../../formats/package-path.ts';

const SAMPLE_MILLISECONDS = 50;
const TICKS_PER_SECOND = 100;

export interface Cost {
  wallSeconds: number;
  /** Of the command, its workers and its Postgres together. */
  cpuSeconds: number;
  /** The highest resident size of any one of those processes. */
  peakMegabytes: number;
}

/** A process may end between two looks at it. */
function unlessGone<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function withDescendants(pid: string): string[] {
  const children = unlessGone(() =>
    readdirSync(`/proc/${pid}/task`)
      .slice(0, 1)
      .flatMap((task) => readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').split(' ')),
  );
  return [pid, ...(children ?? []).filter(Boolean).flatMap(withDescendants)];
}

/** Runs the built command and watches all that it starts, through /proc: elsewhere than Linux, only time is known. */
export async function measureCommand(args: string[], env: Record<string, string>): Promise<Cost> {
  const started = performance.now();
  const child = spawn(process.execPath, [packagePath('bin', 'termloom.js'), ...args], {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const ticks = new Map<string, number>();
  let peakKilobytes = 0;
  const sampler = setInterval(() => {
    for (const pid of withDescendants(String(child.pid))) {
      unlessGone(() => {
        const [user, system] = readFileSync(`/proc/${pid}/stat`, 'utf8')
          .split(') ')[1]
          .split(' ')
          .slice(11, 13);
        ticks.set(pid, Number(user) + Number(system));
        const peak = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
        peakKilobytes = Math.max(peakKilobytes, Number(peak ?? 0));
      });
    }
  }, SAMPLE_MILLISECONDS);
  const [status] = await once(child, 'exit');
  clearInterval(sampler);
  if (status !== 0) throw new Error(`termloom ${args.join(' ')} ended with status ${status}`);
  return {
    wallSeconds: (performance.now() - started) / 1000,
    cpuSeconds: [...ticks.values()].reduce((sum, count) => sum + count, 0) / TICKS_PER_SECOND,
    peakMegabytes: peakKilobytes / 1024,
  };
}
