// What a command costs, with all the processes that it starts. It reads Linux's /proc.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';

const SAMPLE_MILLISECONDS = 250;
const TICKS_PER_SECOND = 100;

export interface Cost {
  wallSeconds: number;
  /** Of the command, its workers and its Postgres together. */
  cpuSeconds: number;
  /** The highest resident size of any one of those processes. */
  peakMegabytes: number;
  /** The same for each of its workers' processes. */
  workerMegabytes: number[];
  /** The highest sum of their proportional sizes, in which shared pages count once. Only with `inAll`. */
  megabytesInAll: number;
  stderr: string;
  /** In milliseconds since 1970, as in its log. */
  startedAt: number;
}

export interface MeasureOptions {
  env?: Record<string, string | undefined>;
  cwd?: string;
  /** Sampling this slows the command a little. */
  inAll?: boolean;
  /** The exit status to expect, if not 0. */
  status?: number;
}

/** Empty if the process has ended. */
function procFile(pid: string, name: string): string {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'utf8');
  } catch {
    return '';
  }
}

export function parentOf(pid: string): string {
  return /^PPid:\s*(\d+)/m.exec(procFile(pid, 'status'))?.[1] ?? '';
}

function threadsOf(pid: string): string[] {
  try {
    return readdirSync(`/proc/${pid}/task`);
  } catch {
    return [];
  }
}

function withDescendants(pid: string): string[] {
  return [pid, ...(procFile(pid, `task/${pid}/children`).match(/\d+/g) ?? []).flatMap(withDescendants)];
}

/** How long some running processes and those below them have had a core. */
export function cpuMilliseconds(pids: string[]): number {
  const threads = [...new Set(pids.flatMap(withDescendants))].flatMap((pid) =>
    threadsOf(pid).map((thread) => procFile(pid, `task/${thread}/schedstat`)),
  );
  return threads.reduce((sum, times) => sum + Number(times.split(' ')[0]) / 1e6, 0);
}

function megabytes(pid: string, file: string, field: string): number {
  return Number(new RegExp(`^${field}:\\s*(\\d+)`, 'm').exec(procFile(pid, file))?.[1] ?? 0) / 1024;
}

/** The kernel adds a process's time to its parent's account when the parent has waited for it. */
function secondsOfEndedChildren(pid = 'self'): number {
  const [user, system] = procFile(pid, 'stat').replace(/.*\) /, '').split(' ').slice(13, 15);
  return (Number(user) + Number(system)) / TICKS_PER_SECOND;
}

/** A running server's CPU time so far, with that of its children, ended or not. */
export function serverSeconds(pid: string): number {
  return cpuMilliseconds([pid]) / 1000 + secondsOfEndedChildren(pid);
}

export async function measure([program, ...args]: string[], options: MeasureOptions = {}): Promise<Cost> {
  const [startedAt, started, used] = [Date.now(), performance.now(), secondsOfEndedChildren()];
  const env = { ...process.env, ...options.env };
  const child = spawn(program, args, { env, cwd: options.cwd, stdio: ['ignore', 'ignore', 'pipe'] });
  const peaks = { peakMegabytes: 0, megabytesInAll: 0 };
  const workers = new Map<string, number>();
  const sampler = setInterval(() => {
    const family = withDescendants(String(child.pid));
    const highWater = family.map((pid) => megabytes(pid, 'status', 'VmHWM'));
    peaks.peakMegabytes = Math.max(peaks.peakMegabytes, ...highWater);
    for (const [i, pid] of family.entries())
      if (procFile(pid, 'cmdline').includes('sandbox.cjs'))
        workers.set(pid, Math.max(workers.get(pid) ?? 0, highWater[i]));
    if (!options.inAll) return;
    const inAll = family.reduce((sum, pid) => sum + megabytes(pid, 'smaps_rollup', 'Pss'), 0);
    peaks.megabytesInAll = Math.max(peaks.megabytesInAll, inAll);
  }, SAMPLE_MILLISECONDS).unref();
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  clearInterval(sampler);
  if (status !== (options.status ?? 0))
    throw new Error(`${program} ${args.join(' ')} ended with ${status}: ${stderr.slice(-2000)}`);
  const wallSeconds = (performance.now() - started) / 1000;
  return {
    wallSeconds,
    cpuSeconds: secondsOfEndedChildren() - used,
    ...peaks,
    workerMegabytes: [...workers.values()],
    stderr,
    startedAt,
  };
}

export function describeCost({ cpuSeconds, wallSeconds, peakMegabytes, megabytesInAll }: Cost): string {
  const inAll = megabytesInAll > 0 ? `, ${megabytesInAll.toFixed(0)} MB in all` : '';
  return `${cpuSeconds.toFixed(1)} CPU s, ${wallSeconds.toFixed(1)} s wall, ${peakMegabytes.toFixed(0)} MB${inAll}`;
}

export function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
}

/** Runs each in turn, so many times, and gives each one's run of median wall time. */
export async function inTurn(runs: number, rivals: (() => Promise<Cost>)[]): Promise<Cost[]> {
  const costs = rivals.map((): Cost[] => []);
  for (let round = 0; round < runs; round++)
    for (const [i, run] of rivals.entries()) costs[i].push(await run());
  return costs.map((own) => own.sort((a, b) => a.wallSeconds - b.wallSeconds)[(runs - 1) >> 1]);
}

export async function medianOf(runs: number, run: () => Promise<Cost>): Promise<Cost> {
  return (await inTurn(runs, [run]))[0];
}
