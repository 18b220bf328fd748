import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { expect } from 'vitest';
import { atEnd, reportMissing } from './services.ts';

const LAPTOP = { width: 1366, height: 820 };
const PHONE = { width: 390, height: 820 };
const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

export const chromiumPath =
  process.env.CHROMIUM ??
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
    .find(existsSync);

if (!chromiumPath) reportMissing('there is no Chromium: install it, or name it in CHROMIUM');

/**
 * A page in real Chromium. `faults` gathers script errors, policy violations and requests to other sites.
 * `openOther` gives another person's page, which shares no storage with it.
 */
export async function openPage(baseURL) {
  const browser = await chromium.launch({ executablePath: chromiumPath, args: QUIET });
  atEnd(() => browser.close());
  const faults = [];
  const openOther = async () => {
    const page = await (await browser.newContext({ baseURL, viewport: LAPTOP })).newPage();
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => faults.push(error.message));
    page.on(
      'console',
      (message) => /Content Security Policy|Trusted/.test(message.text()) && faults.push(message.text()),
    );
    page.on('request', (request) => request.url().startsWith(baseURL) || faults.push(request.url()));
    page.on('dialog', (dialog) => dialog.accept());
    return page;
  };
  return { page: await openOther(), faults, openOther };
}

export function actionsOn(page) {
  const link = (name) => page.getByRole('link', { name, exact: true });
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  return {
    link,
    press,
    button: (name) => page.getByRole('button', { name, exact: true }),
    // To Playwright, a label round a list of choices has their text too.
    field: (name) =>
      page.getByLabel(name, { exact: true }).or(page.getByRole('combobox', { name, exact: true })),
    see: (text) => page.getByText(text).first().waitFor(),
    type: (text) => page.keyboard.type(text),
    currentTerm: () => page.locator('tr.current bdi').first().textContent(),
    /** Goes to the first row that has a text. */
    choose: (text) => page.getByRole('grid').getByText(text, { exact: true }).first().click(),
    /** Waits until the server has every change. */
    saved: () => page.locator('[data-unsaved="0"]').waitFor({ state: 'attached' }),
    async download() {
      const [file] = await Promise.all([page.waitForEvent('download'), link('Download').click()]);
      await press('Escape');
      return readFileSync(await file.path(), 'utf8');
    },
  };
}

/** Checks the view in light at a laptop's width and in dark at a phone's. SCREENSHOTS names a folder for pictures. */
export async function checkView(page, name) {
  await page.locator('.loading').first().waitFor({ state: 'detached' });
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  for (const [viewport, colorScheme] of [
    [PHONE, 'dark'],
    [LAPTOP, 'light'],
  ]) {
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme });
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}-${colorScheme}.png`) });
    const { violations } = await page.evaluate(() =>
      window.axe.run({ preload: false, resultTypes: ['violations'] }),
    );
    expect
      .soft(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        `${name}, ${colorScheme}`,
      )
      .toEqual([]);
    const overflow = await page.evaluate(() =>
      Math.max(
        ...[...document.querySelectorAll('html, main')].map((each) => each.scrollWidth - each.clientWidth),
      ),
    );
    expect.soft(overflow, `${name} is wider than the window`).toBe(0);
  }
}
