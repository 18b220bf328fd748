import { expect, test } from 'vitest';
import { actionsOn } from '../../support/browser.ts';
import { eventually } from '../../support/services.ts';
import { asFiles, MANUAL } from './inputs.ts';

const FRENCH = `La pompe à chaleur chauffe le ballon tampon. Il faut vérifier la soupape de sécurité chaque année,
et nettoyer l'évaporateur quand il est sale, parce que le rendement de la pompe baisse avec le temps.
Les contrôleurs de débit tombent en panne quand le fluide est trop froid, et l'évaporateur contient ce fluide.\n`;

export function intakeJourneys({ server, page }) {
  const { button, field, see } = actionsOn(page);
  const drop = (files) => page.locator('.drop-zone input').setInputFiles(asFiles(files));
  const documentsOf = (corpus) => server.list(`/v1/corpora/${corpus}/documents`);

  test('offers to replace a file that was edited and dropped again', async () => {
    await page.goto('/');
    await drop({ 'manual.txt': `${MANUAL}One more line.\n` });
    await button('Update “job”').click();
    await see('removed 1 earlier version');
    await page.getByRole('region', { name: 'Files' }).waitFor();
    await drop({ 'manual (1).txt': `${MANUAL}Two more lines.\n` });
    await button('Replace the earlier version').click();
    await eventually(async () =>
      expect((await documentsOf('job')).map(({ name }) => name)).toEqual(['earlier.tmx', 'manual (1).txt']),
    );
  });

  test('knows a document with its translation, reads it as a person says, and restores its backup', async () => {
    await page.goto('/');
    await drop({ 'guide.txt': MANUAL, 'notice.txt': Buffer.from(FRENCH, 'latin1') });
    await see('originals and their translations, in English and French');
    await button('Read as: notice.txt').click();
    await field('Encoding').selectOption('windows-1252');
    await button('Apply').click();
    await see('reads 1 document again');
    const settings = [{ settings: {} }, { settings: { encoding: 'windows-1252' } }];
    expect(await documentsOf('guide')).toMatchObject(settings);

    const backup = await (await fetch(`${server.url}/v1/corpora/guide/export`)).arrayBuffer();
    await page.goto('/');
    await drop({ 'guide.termloom.zip': backup });
    await button('Restore it as “guide 2”').click();
    await page.getByRole('heading', { name: 'guide 2' }).waitFor();
    expect(await documentsOf('guide 2')).toMatchObject(settings);
  });

  test('offers an example', async () => {
    await page.goto('/');
    await button('A translation memory').click();
    await page.locator('.pair mark').first().waitFor();
  });

  test('offers an example of a check, and its termbase', async () => {
    await page.goto('/');
    await button('A translation to check').click();
    await page.getByText('thermopompe').first().waitFor();
    await page.goto('/');
    await button("A client's termbase").click();
    await page.getByRole('grid').getByText('heat pump').first().waitFor();
  });
}
