import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { packagePath } from '../../../formats/io/package-path.ts';
import { scratchFolder } from '../command.ts';
import { eventually } from '../services.ts';

const quoted = (word) => `'${word.replaceAll("'", `'\\''`)}'`;

/**
 * Starts the built command with its messages on a real terminal, which `hangUp` closes. As a shell does, the session's
 * leader passes SIGHUP on, unless the command is `disowned`. The results go to a file.
 */
export function startOnTerminal(args, { env, cwd, disowned = false }) {
  const folder = scratchFolder();
  const [results, status] = [join(folder, 'results'), join(folder, 'status')];
  const command = [process.execPath, packagePath('bin', 'termloom.js'), ...args].map(quoted).join(' ');
  const session = `
    trap '${disowned ? ':' : 'kill -HUP $job; sleep 0.6; kill -HUP $job'}' HUP
    ${command} <&2 >${quoted(results)} & job=$!
    wait $job; first=$?; wait $job; second=$?
    echo $((second == 127 ? first : second)) >${quoted(status)}`;
  const terminal = spawn('script', ['--quiet', '--flush', '--command', session, '/dev/null'], {
    cwd,
    env: { ...process.env, DATABASE_URL: undefined, REDIS_URL: undefined, SHELL: '/bin/sh', ...env },
  });
  const output = { stderr: '' };
  terminal.stdout.on('data', (text) => {
    output.stderr += text;
  });
  const ended = eventually(() => {
    const line = readFileSync(status, 'utf8');
    expect(line).toMatch(/\n$/);
    return { status: Number(line), stdout: readFileSync(results, 'utf8'), ...output };
  }, 170_000);
  const hangUp = async () => {
    if (terminal.kill('SIGKILL')) await once(terminal, 'exit');
  };
  return { output, ended, hangUp };
}
