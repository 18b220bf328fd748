// npm run docs:pictures: takes the tutorial's screenshots anew, after a build. CHROMIUM names the browser.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { chromium } from 'playwright-core';
import { packagePath } from '../../formats/io/package-path.ts';
import { followWorkbenchSteps } from './workbench.ts';

const VIEWPORT = { width: 1280, height: 500 };

async function addressIn(log: Readable): Promise<string> {
  for await (const line of createInterface(log)) {
    const address = /http:\/\/[\w.]+:\d+/.exec(line);
    if (address) return address[0];
  }
  throw new Error('termloom serve did not start');
}

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
  // Text without coloured fringes makes smaller files.
  args: ['--disable-lcd-text'],
});
const home = mkdtempSync(join(tmpdir(), 'termloom-pictures-'));
const server = spawn(process.execPath, [packagePath('bin', 'termloom.js'), 'serve', '--port', '0'], {
  env: { ...process.env, TERMLOOM_HOME: home, DATABASE_URL: undefined, REDIS_URL: undefined },
  stdio: ['ignore', 'ignore', 'pipe'],
});
const stopped = once(server, 'close');
try {
  const baseURL = await addressIn(server.stderr);
  server.stderr.resume();
  const page = await browser.newPage({ baseURL, viewport: VIEWPORT });
  await followWorkbenchSteps(page, packagePath('examples'), async (picture) => {
    await page.locator('.loading, .toast').first().waitFor({ state: 'detached' });
    await page.mouse.move(0, 0);
    await page.screenshot({ path: packagePath('docs', 'images', `${picture}.png`) });
  });
} finally {
  await browser.close();
  server.kill();
  await stopped;
  rmSync(home, { recursive: true, force: true });
}
