import { expect, test } from 'vitest';
import { actionsOn, checkView } from '../../support/browser.ts';
import { eventually } from '../../support/services.ts';
import { asFiles, CLIENT_TBX, MANUAL, memory } from './inputs.ts';

const TRANSLATION = 'Ballon tampon « ECS » n° 2 & <cie>';
const DEFINITION = 'Stores heat, "hot" or not;\nsee ballon œ — ½.';

export function termbaseJourneys({ server, page }) {
  const { button, link, field, see, press, type, choose, saved, download } = actionsOn(page);
  const rows = () => page.getByRole('grid').locator('tbody tr:not(.gap)').allTextContents();
  const entries = (query = '') => server.list(`/v1/termbases/client/entries?${query}`);
  const termsOf = async (search, language) =>
    (await entries(`search=${search}`))[0].sections.find((section) => section.language === language)?.terms;

  test("goes from a client's termbase to a file for a named tool, with every typed character in it", async () => {
    await page.goto('/?name=job');
    const files = { 'client.tbx': CLIENT_TBX, 'manual.txt': MANUAL, 'earlier.tmx': memory() };
    await page.locator('input[type=file]').setInputFiles(asFiles(files));
    await button('Import as a termbase').click();
    await see('3 new entries');
    await button('Import').click();
    await see('the memory gives terms with their translations');
    expect(await field('Termbase').inputValue()).toBe('client');
    await page.getByText('Options').click();
    await page.getByLabel('Stop list').fill('year');
    await page
      .getByText('Add from a file')
      .locator('input')
      .setInputFiles(asFiles({ 'stop.csv': 'term,why\noutput,general\n' }));
    await see('Added 1 term to the stop list');
    await checkView(page, 'options');
    await button('Start').click();

    await choose('flow switch');
    const listed = await page.getByRole('grid').locator('bdi').allTextContents();
    for (const old of ['heat pump', 'safety valve', 'refrigerant', 'year', 'output'])
      expect(listed).not.toContain(old);
    await press('a');

    await page.getByRole('region', { name: 'Progress' }).waitFor({ state: 'detached' });
    await link('Glossary').click();
    await choose('heat pump');
    await see('Wärmepumpe');
    await checkView(page, 'known');
    await field('Show').selectOption('new');
    await page.getByRole('grid').getByText('heat pump', { exact: true }).waitFor({ state: 'detached' });
    await choose('buffer tank');
    await press('e');
    await type(TRANSLATION);
    await press('Enter', 'd');
    await type(DEFINITION);
    await press('Control+Enter');

    await button('Export').click();
    await field('For').selectOption({ label: 'DeepL' });
    await see('Left out:');
    await checkView(page, 'export-for');
    await field('For').selectOption({ label: 'memoQ' });
    await see(/\.csv will hold 5 entries/);
    const csv = await download();
    for (const text of [TRANSLATION, DEFINITION.replaceAll('"', '""'), 'flow switch', 'Kältemittel'])
      expect(csv).toContain(text);
    // A plural is evidence, and the corpus's translation was not chosen.
    expect(csv).not.toMatch(/switches|cuve tampon/);
  });

  test('edits a termbase in place, by keyboard', async () => {
    await link('Termbase').click();
    await choose('heat pump');
    await button('Contexts').click();
    await page.locator('.contexts mark').first().waitFor();
    await button('Entry').click();
    await button('Details of pompe à chaleur').click();
    await field('Gender').selectOption('feminine');
    await field('New term in French').fill('thermopompe');
    await press('Enter');
    await field('Status of thermopompe').selectOption('forbidden');
    await saved();
    expect(await termsOf('thermopompe', 'fr')).toEqual([
      { text: 'pompe à chaleur', gender: 'feminine' },
      { text: 'thermopompe', status: 'forbidden' },
    ]);
    await checkView(page, 'termbase');

    await field('Show').selectOption({ label: 'No French term yet' });
    await see('2 shown');
    await choose('refrigerant');
    await press('ArrowRight');
    await type('fluide frigorigène');
    await press('Enter');
    await type('never mind');
    await press('Escape');
    await type('contrôleur de débit');
    await press('Tab');
    await saved();
    expect(await termsOf('refrigerant', 'fr')).toEqual([{ text: 'fluide frigorigène' }]);
    expect(await termsOf('flow', 'fr')).toEqual([{ text: 'contrôleur de débit' }]);

    await page.reload();
    await page.getByRole('grid').waitFor();
    await press('Control+z');
    await eventually(async () => expect(await termsOf('flow', 'fr')).toBeUndefined());
    await press('Control+y');
    await eventually(async () => expect(await termsOf('flow', 'fr')).toHaveLength(1));
  });

  test('adds, merges, splits, deletes and restores entries, and edits several at once', async () => {
    await page.goto('/termbases/client');
    await button('Add entry').click();
    await page.getByRole('dialog').getByLabel('English').fill('Heat Pump');
    await page.getByRole('dialog').getByLabel('French').fill('PAC');
    await press('Enter');
    await see('6 entries');
    await field('Show').selectOption({ label: 'Possible duplicates' });
    await see('2 shown');
    await page.getByRole('grid').focus();
    await press('Control+a');
    await field('Subject').fill('heating');
    await press('Enter');
    await checkView(page, 'bulk');
    await press('Control+m');
    await see('5 entries');
    expect(await entries('search=PAC')).toMatchObject([{ id: 'c1', subject: 'heating' }]);

    await button('Split').click();
    await page.getByRole('dialog').getByLabel('PAC').check();
    await button('Move to a new entry').click();
    await page.getByRole('heading', { name: 'PAC', exact: true }).waitFor();
    await button('Delete').click();
    await saved();
    await field('Show').selectOption('deleted');
    await eventually(async () => expect(await rows()).toHaveLength(2));
    await press('Escape');
    await page.getByRole('grid').getByText('PAC').last().click();
    await button('Restore').click();
    await saved();
    expect(await entries()).toHaveLength(6);

    await button('History').click();
    await page
      .getByRole('button', { name: /^Undo: / })
      .first()
      .waitFor();
    await checkView(page, 'history');
    await page
      .getByRole('button', { name: /^Undo: / })
      .first()
      .click();
    await eventually(async () => expect(await entries()).toHaveLength(5));
    await press('Escape');
  });

  test('imports a table whose columns a person assigns, and lists the conflicts', async () => {
    const table = 'English;Autre;Spalte\nbuffer tank;;A tank.\ncondenser;condenseur;Gives off heat.\n';
    await page.goto('/termbases/client');
    await field('Import').setInputFiles(asFiles({ 'more.csv': table }));
    await field('What Autre holds').selectOption('term');
    await field('Language of Autre').selectOption('fr');
    await field('What Spalte holds').selectOption('definition');
    await field('Language of Spalte').selectOption('en');
    await page.getByRole('region', { name: 'Conflicts' }).getByText('Stores heat').waitFor();
    await checkView(page, 'import');
    await page.getByRole('dialog').getByRole('button', { name: 'Import' }).click();
    await see('Added 1 entry');
    expect(await termsOf('condenser', 'fr')).toEqual([{ text: 'condenseur' }]);
    expect((await entries('search=buffer'))[0].sections[0].definition).toBe(DEFINITION);
    await link('Termbases').click();
    await link('client').waitFor();
    await checkView(page, 'termbases');
  });
}
