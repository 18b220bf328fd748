// Runs every `console` block, and compares what it prints. With UPDATE_MANUAL=1 it writes that into the page instead.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, cpSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../formats/io/package-path.ts';
import { followWorkbenchSteps } from '../../scripts/tutorial/workbench.ts';
import { chromiumPath, openPage } from '../support/browser.ts';
import { scratchFolder } from '../support/command.ts';
import { startServer } from '../support/server.ts';
import { blocksOf, PAGES, textOf, tokensOf } from './pages.ts';

const TUTORIAL = 'docs/tutorial.md';
/** A job reports these only if the machine is slow. */
const PROGRESS_LINE = /^(\d+%( {2}.*)?|waiting for .*)\n/gm;

// The screen is a file, which keeps results and messages in order. A command that writes there takes it for a terminal.
const tools = scratchFolder({
  'terminal.cjs': `if (require('node:fs').fstatSync(1).isFile())
    Object.assign(process.stdout, { isTTY: true, hasColors: () => false });`,
});
for (const name of ['termloom', 'nat-ptd']) {
  const script = `exec "${process.execPath}" --require "${tools}/terminal.cjs" "${packagePath('bin', `${name}.js`)}" "$@"`;
  writeFileSync(join(tools, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
}

// While it runs, the commands share its Postgres.
const server = await startServer({ env: { TERMLOOM_HOME: scratchFolder() } });
const env = {
  ...process.env,
  ...server.env,
  DATABASE_URL: undefined,
  REDIS_URL: undefined,
  NO_COLOR: '1',
  PATH: [tools, process.env.PATH].join(delimiter),
};

async function printedBy(command, cwd) {
  const screen = join(tools, 'screen');
  const descriptor = openSync(screen, 'w');
  const [status] = await once(
    spawn('bash', ['-o', 'pipefail', '-c', command], { cwd, env, stdio: ['ignore', descriptor, descriptor] }),
    'close',
  );
  closeSync(descriptor);
  const printed = readFileSync(screen, 'utf8').replace(PROGRESS_LINE, '').replace(/ +$/gm, '');
  expect(status, `${command}\n${printed}`).toBe(/^\d+ findings?: /m.test(printed) ? 3 : 0);
  return printed;
}

const commandsIn = (block) => Array.from(block.matchAll(/^\$ (.*)$/gm), ([, command]) => command);

/** `session.cwd` lasts from one block to the next. */
async function runBlock(page, block, session) {
  let transcript = '';
  for (const command of commandsIn(block)) {
    transcript += `$ ${command}\n`;
    if (command.startsWith('cd ')) session.cwd = join(session.cwd, command.slice(3));
    else transcript += await printedBy(command, session.cwd);
  }
  if (process.env.UPDATE_MANUAL) {
    const fenced = (text) => `\`\`\`console\n${text}\`\`\``;
    writeFileSync(
      packagePath(page),
      textOf(page).replace(fenced(block), () => fenced(transcript)),
    );
  } else expect.soft(block).toBe(transcript);
}

test.runIf(chromiumPath)(
  'the tutorial works from an empty folder, with its steps in the browser',
  async () => {
    const session = { cwd: scratchFolder() };
    const { page, faults } = await openPage(server.url);
    for (const { info, content } of tokensOf(TUTORIAL)) {
      if (info === 'console') await runBlock(TUTORIAL, content, session);
      if (info === 'sh' && content.startsWith('termloom serve'))
        await followWorkbenchSteps(page, session.cwd);
    }
    const jobs = await server.list('/v1/jobs?corpus=pumps');
    expect(jobs.flatMap(({ warnings }) => warnings)).toEqual([]);
    expect(faults).toEqual([]);
  },
  600_000,
);

test("the tutorial's commands hold nothing that bash, cmd and PowerShell read differently", () => {
  for (const command of blocksOf(TUTORIAL, 'console').flatMap(commandsIn))
    expect(command).toMatch(/^[\w .-]+$/);
});

test.each(PAGES.filter((page) => page !== TUTORIAL && blocksOf(page, 'console').length > 0))(
  'the examples of %s print what it shows',
  async (page) => {
    const session = { cwd: scratchFolder() };
    cpSync(packagePath('examples'), session.cwd, { recursive: true });
    for (const block of blocksOf(page, 'console')) await runBlock(page, block, session);
  },
);

test.each(PAGES.flatMap((page) => blocksOf(page, 'js').map((code) => [page, code])))(
  'a program in %s prints what its comments say',
  (_, code) => {
    const printed = execFileSync(process.execPath, ['--input-type=module'], {
      input: code,
      cwd: packagePath('examples'),
      encoding: 'utf8',
    });
    expect(printed).toBe(Array.from(code.matchAll(/\/\/ (.*\n)/g), ([, line]) => line).join(''));
  },
);
