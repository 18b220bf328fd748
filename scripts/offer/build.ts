import { execFile } from 'node:child_process';
import { join } from 'node:path';

/** A built checkout, and a folder to work in. */
export interface Build {
  root: string;
  scratch: string;
}

/** It never names the developer's own database, queue or settings. */
export function environmentOf({ scratch }: Build): Record<string, string | undefined> {
  const own = Object.keys(process.env).filter((name) => /^(TERMLOOM_|DATABASE_URL|REDIS_URL)/.test(name));
  return {
    ...process.env,
    ...Object.fromEntries(own.map((name) => [name, undefined])),
    TERMLOOM_HOME: join(scratch, 'home'),
  };
}

interface Ending {
  /** An exit status, or the signal that stopped it. */
  status: unknown;
  stdout: string;
  stderr: string;
}

export function run(build: Build, [program, ...args]: string[], env = {}): Promise<Ending> {
  const options = { cwd: build.scratch, env: { ...environmentOf(build), ...env }, timeout: 120_000 };
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      [join(build.root, 'bin', `${program}.js`), ...args],
      options,
      (error, stdout, stderr) =>
        resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}
