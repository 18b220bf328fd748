import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { packagePath } from '../../formats/io/package-path.ts';
import { checkView, chromiumPath, openPage } from '../support/browser.ts';
import { startServer } from '../support/server.ts';
import { eventually } from '../support/services.ts';

const MEMORY = packagePath('examples', 'memory.tmx');

describe('a stored termbase', async () => {
  const server = await startServer();
  await server.post('/v1/termbases', { name: 'client' });
  const sections = [
    { language: 'en', terms: [{ text: 'compressor' }] },
    { language: 'fr-FR', terms: [{ text: 'surpresseur' }] },
  ];
  await server.post('/v1/termbases/client/entries', { sections });
  const match = (source = 'en') =>
    server.request('POST', '/v1/termbases/client/matches', {
      text: 'Two compressors.',
      source,
      target: 'fr',
    });
  const check = () => server.termloom(['check', MEMORY, '--termbase', 'client']);

  test("gives a passage's entries, and a translation's faults", async () => {
    expect((await match()).body.items).toMatchObject([{ start: 4, end: 15, translations: ['surpresseur'] }]);
    expect((await match('de')).body.detail).toContain('has no entries in de');
    const { status, stdout } = await check();
    expect(stdout).toMatch(
      /^file\tsegment\tkind\tsource\texpected\tfound\t.*\n.*\tmissing\tcompressor\tsurpresseur\tcompresseur\t/,
    );
    expect(status).toBe(3);
  });

  test.runIf(chromiumPath)('takes a synonym from the page, with one key', async () => {
    const { page, faults } = await openPage(server.url);
    await page.goto('/check');
    await page.getByText('Drop the translation here').waitFor();
    await checkView(page, 'check');
    await page
      .locator('.drop-zone input')
      .setInputFiles({ name: 'memory.tmx', mimeType: 'text/xml', buffer: readFileSync(MEMORY) });
    await page.getByRole('grid').waitFor();
    await page.keyboard.press('ArrowDown');
    await page.locator('tr.current#row-1').waitFor();
    await checkView(page, 'findings');
    await page.keyboard.press('a');
    await eventually(async () =>
      expect((await match()).body.items[0].translations).toEqual(['surpresseur', 'compresseur']),
    );
    expect(faults).toEqual([]);
  });
});
