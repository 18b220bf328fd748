import { afterEach, describe, expect, test } from 'vitest';
import { actionsOn, checkView, chromiumPath, openPage } from '../support/browser.ts';
import { termloom } from '../support/command.ts';
import { exampleFiles } from '../support/corpus.ts';
import { closeGate, installGate } from '../support/faults/gate.ts';
import { startServer } from '../support/server.ts';
import { eventually, inspect } from '../support/services.ts';
import { asFiles, memory } from './journeys/inputs.ts';
import { intakeJourneys } from './journeys/intake.ts';
import { lossJourneys } from './journeys/losses.ts';
import { termbaseJourneys } from './journeys/termbase.ts';

const MARKUP = '<img src=x onerror=alert(1)>';

describe.runIf(chromiumPath)('the workbench', async () => {
  if (!chromiumPath) return;
  const server = await startServer();
  const sql = inspect(server.env.DATABASE_URL);
  await installGate(sql);
  const { page, faults, openOther } = await openPage(server.url);
  afterEach(async ({ task }) => {
    if (process.env.SCREENSHOTS && task.result.state === 'fail')
      await page.screenshot({ path: `${process.env.SCREENSHOTS}/failed-${task.id}.png` });
    expect(faults.splice(0)).toEqual([]);
  });

  const { button, link, see, press, currentTerm, download } = actionsOn(page);
  const reviewOf = async (form) =>
    (await server.get(`/v1/corpora/heat-pumps/terms?form=${encodeURIComponent(form)}`)).items[0].review;

  test('takes files, shows their language, and runs a job that can be cancelled and outlives a reload', async () => {
    await page.goto('/');
    await see('No corpora yet');
    await checkView(page, 'start');
    await page.getByLabel('Name', { exact: true }).fill('heat-pumps');
    await page.locator('input[type=file]').setInputFiles(asFiles({ ...exampleFiles, [`${MARKUP}.txt`]: '' }));
    await page.getByRole('option', { name: 'English (detected)' }).waitFor({ state: 'attached' });
    await see('is empty');
    await checkView(page, 'documents');

    const gate = await closeGate(server.env.DATABASE_URL, 'find candidates');
    await button('Start').click();
    await gate.reached();
    await page.reload();
    await page.locator('[aria-current=step]', { hasText: 'find candidates' }).waitFor();
    await checkView(page, 'progress');
    await button('Cancel').click();
    await see('Extracting terms was cancelled');
    await gate.open();
    await button('Try again').click();
    await page.getByRole('grid').waitFor();

    await link('See what and where').click();
    await see(`${MARKUP}.txt`);
    await page.getByRole('button', { name: `Remove ${MARKUP}.txt` }).click();
    await see('3 documents');
    await button('Run again').click();
    await page.getByRole('region', { name: 'Progress' }).waitFor({ state: 'detached' });
    await eventually(async () =>
      expect((await server.list('/v1/jobs')).map(({ status }) => status)).toEqual([
        'completed',
        'completed',
        'completed',
      ]),
    );
  });

  test('reviews terms from the keyboard, and loses nothing on a reload', async () => {
    await page.goto('/corpora/heat-pumps/terms');
    await page.locator('.contexts mark').first().waitFor();
    const [first, second, third] = (await server.list('/v1/corpora/heat-pumps/terms?select=cutoff')).map(
      ({ term }) => term,
    );
    await press('a', 'r', 'r', 'u');
    expect(await currentTerm()).toBe(third);
    await press('n');
    await page.keyboard.type(MARKUP);
    await press('Enter', 'e');
    await page.keyboard.type('Never mind');
    await press('Escape');
    await eventually(async () =>
      expect(await reviewOf(third)).toEqual({
        verdict: null,
        preferred: null,
        note: MARKUP,
        definition: null,
      }),
    );
    expect([(await reviewOf(first)).verdict, (await reviewOf(second)).verdict]).toEqual([
      'accepted',
      'rejected',
    ]);

    await page.reload();
    expect(await currentTerm()).toBe(third);
    expect(await page.getByLabel('Note', { exact: true }).inputValue()).toBe(MARKUP);
    await press(
      'n',
      'Control+a',
      'Delete',
      'Enter',
      'ArrowUp',
      'Shift+ArrowDown',
      'Shift+ArrowDown',
      'Shift+ArrowDown',
    );
    await see('4 terms selected');
    await press('a');
    await button('Change all 4').click();
    await see('5 accepted · 0 rejected');
  });

  test('searches, shows what the corpus says of a term, and adds a missed one from a context', async () => {
    await press('/');
    await page.keyboard.type('electronic expansion');
    await press('Enter');
    await page.locator('.contexts mark', { hasText: 'electronic expansion valve' }).waitFor();
    await page
      .locator('.contexts q')
      .first()
      .evaluate((sentence) => {
        const text = sentence.lastChild;
        const start = text.data.indexOf('low and steady');
        getSelection().setBaseAndExtent(text, start, text, start + 'low and steady'.length);
      });
    await button('Add “low and steady” as a term').click();
    await button('expansion valve').click();
    await page.getByRole('heading', { name: 'Narrower terms' }).waitFor();
    expect(await currentTerm()).toBe('expansion valve');
    await page.getByRole('status').filter({ hasText: 'Added' }).waitFor({ state: 'detached' });
    await checkView(page, 'terms');
  });

  test('takes a suggested definition with one click', async () => {
    const form = 'seasonal coefficient of performance';
    const search = page.getByRole('searchbox');
    await search.fill(form);
    await search.press('Enter');
    await button('Use as definition').click();
    await eventually(async () => expect((await reviewOf(form))?.definition).toContain('is an average over'));
    await press('u');
    await button('Use as definition').waitFor();
    await search.fill('');
  });

  test('moves the cut-off, and exports', async () => {
    await page.getByLabel('Cut-off').fill('200');
    const cutoff = Number(await page.locator('.curve strong').textContent());
    await page.getByLabel('Show', { exact: true }).selectOption('kept');
    await see(`${cutoff} shown`);
    await button('Export').click();
    await page.getByRole('dialog').getByLabel('Terms').selectOption('accepted');
    await page.getByLabel('Format').selectOption('tsv');
    await checkView(page, 'export');
    const rows = (await download()).trimEnd().split('\n');
    expect(rows).toHaveLength(1 + 6);
    expect(rows.at(-1)).toMatch(/^low and steady\t/);
  });

  test('re-ranks from decisions, which stay', async () => {
    await page.getByLabel('Show', { exact: true }).selectOption('');
    await page.getByRole('grid').focus();
    await press('End', 'ArrowUp', ...Array(20).fill('Shift+ArrowUp'), 'r');
    await button('Re-rank from my decisions').click();
    await eventually(async () =>
      expect((await server.get('/v1/corpora/heat-pumps/ranking')).options.ranker).toBe('decisions'),
    );
    await page.getByRole('region', { name: 'Progress' }).waitFor({ state: 'detached' });
    await see('6 accepted · 21 rejected');
    expect(await page.getByRole('grid').getByText('accepted').count()).toBe(0);
  });

  test('explores a corpus by pattern, concordance and term list', async () => {
    await link('Explore').click();
    await link('Patterns').click();
    await button('NOUN NOUN+').click();
    await link('heat pump').waitFor();
    await checkView(page, 'patterns');
    await link('heat pump').click();
    await eventually(async () => expect(await page.locator('mark').count()).toBe(15));
    await checkView(page, 'concordance');

    await link('Adequacy').click();
    await page
      .locator('input[type=file]')
      .setInputFiles(asFiles({ 'list.txt': 'heat pump\ncompressor\nbuffer tank\nwind turbine\n' }));
    await button('Measure').click();
    await see("75% of the list's terms");
    await checkView(page, 'adequacy');
  });

  test('draws the trees of a treebank', async () => {
    const words = [
      '1 The the DET 3 det',
      '2 rotor rotor NOUN 3 compound',
      '3 blade blade NOUN 4 nsubj',
      '4 turns turn VERB 0 root',
      '5 slowly slowly ADV 4 advmod',
    ];
    const conllu = words
      .map((line) => line.replace(/ (\d) /, ' _ _ $1 ').replaceAll(' ', '\t'))
      .join('\t_\t_\n');
    await server.addCorpus('trees', { 'one.conllu': `${conllu}\t_\t_\n\n` }, 'en');
    await page.goto('/corpora/trees/explore/trees');
    const drawing = page.getByAltText('The tree of: The rotor blade turns slowly');
    await eventually(async () =>
      expect(await drawing.evaluate((image) => image.naturalWidth)).toBeGreaterThan(50),
    );
    await checkView(page, 'trees');
  });

  test('makes a glossary and dictionaries from a memory', async () => {
    await link('Corpora').click();
    await page.locator('input[type=file]').setInputFiles(asFiles({ 'service.tmx': memory() }));
    await page.getByLabel('Into').waitFor();
    await button('Start').click();
    await page
      .getByRole('row', { name: /buffer tank/ })
      .filter({ hasText: 'inconsistent' })
      .click();
    await page.getByRole('region', { name: 'Progress' }).waitFor({ state: 'detached' });
    await page.locator('.pair mark', { hasText: 'cuve tampon' }).first().waitFor();
    await checkView(page, 'glossary');
    await button('Accept cuve tampon').click();
    await page.getByRole('button', { name: 'Accept cuve tampon', pressed: true }).waitFor();
    await button('Export').click();
    await page.getByRole('dialog').getByLabel('Terms').selectOption('accepted');
    await page.getByLabel('Format').selectOption('omegat');
    expect(await download()).toMatch(/^buffer tank\tcuve tampon/m);

    await link('Dictionaries').click();
    await page.getByLabel('Word').fill('c');
    await page.locator('.card', { hasText: 'clean' }).getByText('nettoyez').waitFor();
    await checkView(page, 'dictionaries');
  });

  const bench = { server, page, openOther };
  termbaseJourneys(bench);
  lossJourneys(bench);
  intakeJourneys(bench);

  test('operates jobs, sources and schedules', async () => {
    await link('Operate').click();
    await page.getByLabel('Source name').fill('web');
    await page.getByLabel('Documents counted').fill('1000');
    await page
      .locator('input[type=file]')
      .setInputFiles(asFiles({ 'df.tsv': 'word\tdf\tlower bound\npump\t12\ttrue\nvalve\t7\tfalse\n' }));
    await button('Import').click();
    await page.getByLabel('Word or phrase').fill('pump');
    await button('Look up').click();
    await see('"pump" is in at least 12 documents, so its IDF is at most 4.42.');
    await page.getByLabel('Schedule name').fill('nightly');
    await button('Add schedule').click();
    await button('Dry run').click();
    await see('would remove 0');
    await checkView(page, 'operate');
  });

  test('draws only the rows in view of 100,000', async () => {
    await sql`
      insert into terms (ranking_id, rank, term, score, frequency, documents, is_name, forms)
      select id, n, 'filler ' || n, -n, 1, 1, false, 'filler ' || n
      from rankings, generate_series(total + 1, 100000) n
      where published and corpus_id = (select id from corpora where name = 'heat-pumps')`;
    await sql`
      insert into term_details
      select ranking_id, n, data from term_details, generate_series(0, 100000 / 16) n 
      where block = 0 and ranking_id = (select ranking_id from terms where rank = 100000)
      on conflict do nothing`;
    await page.goto('/corpora/heat-pumps/terms?term=filler+99999');
    expect(await currentTerm()).toBe('filler 99999');
    expect(await page.getByRole('row').count()).toBeLessThan(60);
    await page.getByLabel('Search terms').fill('filler 5000');
    await see('11 shown');
  });

  test('asks for a token once there is one, and lets an admin see the queue board', async () => {
    const { stdout: token } = await termloom(['tokens', 'create', 'page', '--scope', 'admin'], {
      env: server.env,
    });
    await page.goto('/operate');
    await page.getByLabel('API token').fill('tlm_wrong');
    await button('Sign in').click();
    await see('does not know this token');
    await checkView(page, 'sign-in');
    await page.getByLabel('API token').fill(token.trim());
    await button('Sign in').click();
    expect(faults).toEqual([]);

    await link('Open the queue board').click();
    await see('extraction');
    // The board asks for outside fonts, and the policy stops it.
    expect(faults.splice(0).filter((fault) => !fault.includes('fonts.googleapis.com'))).toEqual([]);
  });
});
