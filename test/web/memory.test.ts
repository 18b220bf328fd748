import { expect, test } from 'vitest';
import { checkView, chromiumPath, openPage } from '../support/browser.ts';
import { startServer } from '../support/server.ts';
import { eventually } from '../support/services.ts';
import { translatedDocuments } from '../support/translated-documents.ts';

const MARKUP = 'Mind the <img src=x onerror=alert(1)> sign.';

test.runIf(chromiumPath)('pairs are merged, split and rejected by keyboard, and stay so', async () => {
  const server = await startServer();
  const { page, faults } = await openPage(server.url);
  const files = translatedDocuments();
  files['manual.en.txt'] = files['manual.en.txt'].replace('\n\n', ` ${MARKUP}\n\n`);
  await server.addCorpus('pumps', files);
  const MEMORY = '/v1/corpora/pumps/memory';
  const firstPairs = async () =>
    (await server.get(`${MEMORY}/pairs?order=reading&limit=3`)).items.map(
      ({ sentences, verdict }) => `${sentences.map((side) => side.length).join(':')} ${verdict}`,
    );
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };

  await page.goto('/corpora/pumps/memory');
  await page.getByRole('link', { name: 'Start from the documents' }).click();
  await page.getByRole('button', { name: 'Start' }).click();
  const rows = page.getByRole('grid', { name: 'Sentence pairs' }).getByRole('row');
  await rows.nth(1).waitFor();
  const [leastSure] = (await server.get(`${MEMORY}/pairs`)).items;
  expect(await rows.nth(1).textContent()).toContain(leastSure.sentences[0][0]);
  await checkView(page, 'memory');

  await page.getByLabel('Order').selectOption('reading');
  await rows.nth(1).click();
  await rows.filter({ hasText: MARKUP }).waitFor();
  await press('m');
  await eventually(async () => expect((await firstPairs())[0]).toBe('2:2 accepted'));
  await page.getByText('Merged two pairs.').waitFor();
  await press('s');
  await page.getByRole('dialog').waitFor();
  await checkView(page, 'memory-split');
  await press('Enter');
  await page.getByText('Split the pair.', { exact: true }).waitFor();
  await press('r', 'r', 'u', 'm');
  await page.getByText('Merged two pairs.').waitFor();
  const corrected = await firstPairs();
  expect(corrected.slice(0, 2)).toEqual(['1:1 rejected', expect.stringMatching(/^[23]:2 accepted/)]);

  const before = (await server.get(MEMORY)).createdAt;
  await page.getByRole('button', { name: 'Align again' }).click();
  await eventually(async () => expect((await server.get(MEMORY)).createdAt).not.toBe(before));
  expect(await firstPairs()).toEqual(corrected);
  await page.getByRole('button', { name: 'Undo', disabled: true }).waitFor();
  expect(await rows.nth(1).textContent()).toContain('rejected');
  expect(faults).toEqual([]);
});
