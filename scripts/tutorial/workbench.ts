import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';

/** Does on the page what docs/tutorial.md says, with the example files in `folder`. `look` is called where it has a picture. */
export async function followWorkbenchSteps(
  page: Page,
  folder: string,
  look: (picture: string) => Promise<unknown> = async () => {},
): Promise<void> {
  const click = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const open = (name: string) => page.getByRole('link', { name, exact: true }).click();
  const see = (text: string | RegExp) => page.getByText(text).first().waitFor();
  const drop = (...names: string[]) =>
    page.locator('.drop-zone input').setInputFiles(names.map((name) => join(folder, name)));
  const cell = (term: string) => page.getByRole('grid').getByText(term, { exact: true }).first();
  const choose = async (term: string) => {
    await cell(term).click();
    await page.locator('tr.current').getByText(term, { exact: true }).first().waitFor();
  };
  const judge = async (term: string, key: string) => {
    await choose(term);
    await page.keyboard.press(key);
  };
  const saved = () => page.locator('[data-unsaved="0"]').waitFor({ state: 'attached' });

  await page.goto('/');
  await page.getByLabel('Name', { exact: true }).fill('pumps');
  await drop('client.tbx', 'memory.tmx');
  await click('Import as a termbase');
  await see('3 new entries');
  await click('Import');
  await page.getByRole('region', { name: 'Files' }).waitFor();
  await drop(...readdirSync(join(folder, 'corpus')).map((name) => join('corpus', name)));
  await see('the memory gives terms with their translations');
  await see('planning-an-installation.txt');
  await click('Start');

  await page.getByRole('grid').waitFor();
  await page.getByRole('region', { name: 'Progress' }).waitFor({ state: 'detached' });
  await cell('heat pump').waitFor({ state: 'detached' });
  await choose('coefficient of performance');
  await page.locator('.panel mark', { hasText: 'coefficient' }).first().waitFor();
  await look('terms');
  await judge('coefficient of performance', 'a');
  // The rows move up as the accepted one leaves the list.
  await cell('coefficient of performance').waitFor({ state: 'detached' });
  await judge('valve', 'r');
  await saved();

  await open('Glossary');
  await cell('pompe à chaleur').waitFor();
  for (const term of ['sensor', 'buffer tank', 'refrigerant']) await judge(term, 'a');
  await saved();
  await choose('sensor');
  await page.locator('.panel mark', { hasText: 'sonde' }).first().waitFor();
  await look('glossary');

  await open('Termbase');
  await see('7 entries');
  const row = page.getByRole('row').filter({ hasText: 'coefficient of performance' });
  await row.locator('td').nth(1).click();
  await row.and(page.locator('.current')).waitFor();
  await page.keyboard.type('coefficient de performance');
  await page.keyboard.press('Enter');
  await saved();
  await choose('heat pump');
  await look('termbase');

  await open('Check');
  await see('Drop the translation here');
  await drop('draft.xlf');
  await see('3 findings');
  await choose('heat pump');
  await look('check');
  await saved();
}
