import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { packagePath } from '../../formats/io/package-path.ts';
import { atEnd } from './clean-up.ts';

/** A folder holding `files` (path → content), removed when the test file ends. */
export function scratchFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'termloom-test-'));
  atEnd(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Starts the built command. It never sees the developer's own database or queue. */
export function start(args, { bin = 'termloom', env = {}, input = '', ...options } = {}) {
  const child = spawn(process.execPath, [packagePath('bin', `${bin}.js`), ...args], {
    env: { ...process.env, DATABASE_URL: undefined, REDIS_URL: undefined, ...env },
    ...options,
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  child.stdin.on('error', () => {}).end(input);
  const ended = once(child, 'close').then(([status]) => ({ status, ...output }));
  return { child, output, ended };
}

/** Runs the built command to its end: `{ status, stdout, stderr }`. */
export function termloom(args, options = {}) {
  return start(args, options).ended;
}
