import { spawn } from 'node:child_process';
import { once, setMaxListeners } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { packagePath } from '../../formats/io/package-path.ts';
import { ApiClient } from '../../services/cli/client/api-client.ts';
import { type Cost, type MeasureOptions, measure } from './measure.ts';

export const DATA = process.env.TERMLOOM_DATA ?? packagePath('..', 'shared', 'data');
const TERMLOOM = [process.execPath, packagePath('bin', 'termloom.js')];

/** A scratch folder with an embedded database of its own. */
export interface Workspace {
  home: string;
  env: Record<string, string | undefined>;
  path(name: string): string;
  termloom(args: string[], options?: MeasureOptions): Promise<Cost>;
}

/** The database is created beforehand, as it is for all runs but a user's first. */
export async function inWorkspace(work: (workspace: Workspace) => Promise<void>): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'termloom-bench-'));
  const home = join(folder, 'home');
  const env = { TERMLOOM_HOME: home, DATABASE_URL: undefined, REDIS_URL: undefined };
  const workspace: Workspace = {
    home,
    env,
    path: (name) => join(folder, name),
    termloom: (args, options) =>
      measure([...TERMLOOM, ...args], { ...options, env: { ...env, ...options?.env } }),
  };
  try {
    await workspace.termloom(['migrate']);
    await work(workspace);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export async function startServer(
  env: Workspace['env'],
  workers: number,
  command = TERMLOOM[1],
): Promise<{ url: string; pid: number; api: ApiClient; stop(): Promise<unknown> }> {
  const server = spawn(TERMLOOM[0], [command, 'serve', '--port', '0', '--workers', String(workers)], {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const ended = once(server, 'exit');
  const url = await new Promise<string>((resolve, reject) => {
    const lines = createInterface({ input: server.stderr });
    lines.on('line', (line) => line.includes('"listening"') && resolve(JSON.parse(line).url));
    server.on('exit', () => reject(new Error('the server did not start')));
  });
  const { signal } = new AbortController();
  setMaxListeners(0, signal);
  return {
    url,
    pid: server.pid ?? 0,
    api: new ApiClient(url, process.env.TERMLOOM_TOKEN, signal),
    stop() {
      server.kill();
      return ended;
    },
  };
}
