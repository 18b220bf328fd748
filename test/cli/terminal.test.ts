import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { packagePath } from '../../formats/io/package-path.ts';
import { openersFor } from '../../services/cli/cluster/open-browser.ts';
import { commandsOf, nameOf } from '../../services/cli/flags.ts';
import { createProgram, runProgram } from '../../services/cli/program.ts';
import { scratchFolder } from '../support/command.ts';
import { wordsOf } from '../support/command-line.ts';
import { startServer } from '../support/server.ts';
import { eventually } from '../support/services.ts';

const ERASE = '\r\x1b[K';

const browser = scratchFolder({ 'xdg-open': '#!/bin/sh\necho "$# $1" > "$0.log"\n' });
chmodSync(join(browser, 'xdg-open'), 0o755);
const server = await startServer({
  args: process.platform === 'linux' ? ['--open'] : [],
  env: { PATH: `${browser}:${process.env.PATH}` },
});
const statusOf = async (path) => (await server.request('GET', path)).status;

/** Runs a shell's line on a pseudo-terminal, and types `answer` once it is asked. */
async function onTerminal(line, answer, { prompt = '[y/N]', env = {} } = {}) {
  const command = `exec "${process.execPath}" "${packagePath('bin', 'termloom.js')}" ${line}`;
  const terminal = spawn('script', ['--quiet', '--flush', '--return', '--command', command, '/dev/null'], {
    env: { ...process.env, ...env, SHELL: '/bin/sh' },
  });
  let screen = '';
  let isAnswered = false;
  terminal.stdout.setEncoding('utf8').on('data', (text) => {
    screen += text;
    if (isAnswered || !screen.includes(prompt)) return;
    isAnswered = true;
    terminal.stdin.write(answer ?? '\r');
  });
  const [status] = await once(terminal, 'close');
  return { status, screen };
}

describe.runIf(process.platform === 'linux')('on a terminal', () => {
  const remove = (name, more = '') => `corpora delete ${name} --server ${server.url} ${more}`;

  test('a corpus is deleted only after a yes', async () => {
    await server.addCorpus('mine', { 'a.txt': 'A heat pump.' }, 'en');
    for (const answer of ['\r', '\x03']) {
      const { status, screen } = await onTerminal(remove('mine'), answer);
      expect(screen).toContain(
        'Delete the corpus "mine" for good, with its 1 document, results and decisions? [y/N]',
      );
      expect([status, screen, await statusOf('/v1/corpora/mine')]).toEqual([
        1,
        expect.stringContaining('nothing was deleted'),
        200,
      ]);
    }
    expect((await onTerminal(remove('mine'), 'y\r')).status).toBe(0);
    expect(await statusOf('/v1/corpora/mine')).toBe(404);
  });

  test('the embedded server shows its address, and no log of its work', async () => {
    const env = { TERMLOOM_HOME: scratchFolder(), DATABASE_URL: undefined, REDIS_URL: undefined };
    const { screen } = await onTerminal('serve --port 0', '\x03', { prompt: 'stops it', env });
    expect(screen).toContain('termloom is at http://127.0.0.1:');
    expect(screen).not.toContain('"msg":"stopping"');
  });

  test('a termbase is asked about too', async () => {
    await server.post('/v1/termbases', { name: 'client' });
    const { screen } = await onTerminal(`termbase delete client --server ${server.url}`, 'n\r');
    expect([screen, await statusOf('/v1/termbases/client')]).toEqual([expect.stringContaining('[y/N]'), 200]);
  });

  test.each(['--yes', '</dev/null', '2>/dev/null'])('nobody is asked with %s', async (more) => {
    await server.post('/v1/corpora', { name: 'passing' });
    expect(await onTerminal(remove('passing', more))).toEqual({
      status: 0,
      screen: expect.not.stringContaining('[y/N]'),
    });
    expect(await statusOf('/v1/corpora/passing')).toBe(404);
  });

  test('a sign of work comes first, and is erased before a result or an error', async () => {
    expect((await onTerminal('tagset convert NN --tagset penn --to stts')).screen).toBe(
      `${ERASE}Working…${ERASE}NN\r\n`,
    );
    expect((await onTerminal('tagger --help')).screen).toContain(`Working…${ERASE}Usage:`);
    expect((await onTerminal('extract no-such-file')).screen).toContain(
      `Working…${ERASE}termloom: no-such-file`,
    );
  });

  test('serve --open hands its address to the browser', async () => {
    await eventually(() =>
      expect(readFileSync(join(browser, 'xdg-open.log'), 'utf8')).toBe(`1 ${server.url}/\n`),
    );
  });
});

test('every command that deletes for good has --yes', () => {
  const deleting = commandsOf(createProgram()).filter((command) =>
    /^(delete|remove|purge|revoke)$/.test(command.name()),
  );
  expect(deleting.length).toBeGreaterThan(8);
  expect(deleting.filter(({ options }) => !options.some(({ long }) => long === '--yes')).map(nameOf)).toEqual(
    [],
  );
});

test('macOS and Windows open the page with no shell', () => {
  const url = 'http://127.0.0.1:8080/';
  expect(openersFor(url, 'darwin', {})).toEqual([['/usr/bin/open', url]]);
  expect(openersFor(url, 'win32', { SystemRoot: 'D:\\Win' })).toEqual([
    ['D:\\Win\\System32\\rundll32.exe', 'url.dll,FileProtocolHandler', url],
  ]);
});

test.each([
  ['jobs list --status done', /^--status: /],
  ['jobs show 12', /^<id>: not an id/],
  ['termbase show client --lang French!', /^--lang: not a language/],
  ['dictionaries lowercase a --name a/b', /^--name: a name has/],
  ['df create a/b --documents 3', /^<source>: a name has/],
  ['df create web', /^a source without --fetcher needs --documents$/],
  ['termbase show absent', /"termloom termbase list" shows/],
  ['corpora show absent', /"termloom corpora list" shows/],
])('what the server says to "%s" names flags and commands', async (line, message) => {
  await expect(runProgram([...wordsOf(line), '--server', server.url])).rejects.toThrow(message);
});
