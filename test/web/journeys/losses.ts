import { expect, test } from 'vitest';
import { actionsOn, checkView } from '../../support/browser.ts';
import { eventually } from '../../support/services.ts';

const DECISIONS = '**/decisions';

/** Each way in which typed text could be lost. They go on with the corpus `job` and the termbase `client`. */
export function lossJourneys({ server, page, openOther }) {
  const { button, link, field, see, press, type, choose, saved, currentTerm } = actionsOn(page);
  const reviewOf = async (form) => (await server.get(`/v1/corpora/job/terms?form=${form}`)).items[0].review;
  const entryOf = async (search) =>
    (await server.get(`/v1/termbases/client/entries?search=${search}`)).items[0];
  const exported = (format) => server.get(`/v1/corpora/job/glossary/export?format=${format}&status=accepted`);
  const open = async (on, address) => {
    await on.goto(address);
    await on.getByRole('complementary').waitFor();
  };

  test("lets two reviewers work at once, and shows each the other's text before it is replaced", async () => {
    const second = await openOther();
    const other = actionsOn(second);
    await Promise.all([page, second].map((each) => open(each, '/corpora/job/terms?term=evaporator')));
    await other.button('Your name').click();
    await other.type('Zoë');
    await other.press('Enter');
    // The second person's page learns of nothing that the first does.
    await second.route('**/changes?limit=1', (route) => route.abort());
    await press('d');
    await type('Takes up heat.');
    await press('Control+Enter');
    await saved();
    await other.button('Accept evaporator').click();
    await other.saved();
    expect(await reviewOf('evaporator')).toMatchObject({ verdict: 'accepted', definition: 'Takes up heat.' });

    await other.choose('evaporator');
    await other.press('d');
    await other.type('Boils the refrigerant.');
    await other.press('Control+Enter');
    await other.button('Resolve').click();
    await second.getByRole('dialog').getByText('Takes up heat.').waitFor();
    await checkView(second, 'conflict');
    await other.button('Keep both').click();
    const both = 'Takes up heat.\nBoils the refrigerant.';
    await eventually(async () => expect(await field('Definition').inputValue()).toBe(both));

    const { id } = await entryOf('evaporator');
    await Promise.all(
      [page, second].map((each) => open(each, `/termbases/client?search=evaporator&entry=${id}`)),
    );
    await field('Note').fill('Mine');
    await other.field('New term in French').fill('évaporateur');
    await other.field('Note').fill('Hers');
    await other.press('Enter');
    await other.saved();
    await field('New term in German').fill('Verdampfer');
    await press('Enter');
    await button('Resolve').click();
    await page.getByRole('dialog').getByText('Hers').waitFor();
    await button('Keep mine').click();
    await eventually(async () => expect((await entryOf('evaporator')).note).toBe('Mine'));
    expect((await entryOf('evaporator')).sections.map(({ terms }) => terms[0].text)).toEqual([
      'evaporator',
      'évaporateur',
      'Verdampfer',
    ]);
    await button('Changes').click();
    await page.locator('.history').getByText('Zoë').first().waitFor();
    await second.context().close();
  });

  test('keeps a text through a reload, away from other rows, and through failed saves', async () => {
    await open(page, '/corpora/job/terms?term=flow+switch');
    await press('d');
    await type('Stops the pump');
    await page.reload();
    expect(await field('Definition').inputValue()).toBe('Stops the pump');
    await press('ArrowDown');
    expect(await field('Definition').inputValue()).not.toContain('Stops');
    await button('1 draft').click();
    await link('Go there').click();

    await page.route(DECISIONS, (route) =>
      route.request().method() === 'POST' ? route.abort() : route.continue(),
    );
    await field('Definition').press('End');
    await type(' when dry.');
    await press('Control+Enter');
    await see('1 change is not saved yet');
    await page.reload();
    await see('1 change is not saved yet');
    expect(await field('Definition').inputValue()).toBe('Stops the pump when dry.');
    await page.unroute(DECISIONS);
    await saved();
    expect((await reviewOf('flow switch')).definition).toBe('Stops the pump when dry.');
  });

  test('asks before one key replaces many verdicts, and makes one concept of rows with one preferred form', async () => {
    await press('Control+a', 'r');
    await see('2 have another verdict');
    await page.getByRole('button', { name: /^Change only the other/ }).click();
    await see(/2 accepted · [1-9]\d* rejected/);
    await press('u');
    await see('2 accepted · 0 rejected');

    await choose('switch');
    await press('e');
    await type('flow switch');
    await press('Enter', 'a');
    await saved();
    const { items } = await server.get('/v1/termbases/client/entries?search=switch');
    expect(items.map(({ sections }) => sections[0].terms.map(({ text }) => text))).toEqual([['flow switch']]);
  });

  test('keeps the cut-off when the view is left', async () => {
    await field('Cut-off').fill('300');
    const cutoff = await page.locator('.curve p').textContent();
    expect(cutoff).toContain('back to');
    await link('Documents').click();
    await link('Terms').click();
    expect(await page.locator('.curve p').textContent()).toBe(cutoff);
  });

  test('keeps a translation as it was typed, whatever the verdicts', async () => {
    await open(page, '/corpora/job/glossary?term=heating+curve');
    await press('e');
    await type('Courbe de Chauffe');
    await press('Enter');
    await field('Further translation').fill("loi d'eau");
    await press('Enter');
    await saved();
    for (const format of ['tsv', 'tbx']) expect(await exported(format)).toContain('Courbe de Chauffe');

    await press('c');
    await saved();
    await page.reload();
    await button("Accept loi d'eau").waitFor();
    await button('Accept Courbe de Chauffe').waitFor();
    expect(await exported('tsv')).not.toContain('heating curve');
    await press('r', 'ArrowUp', 'a');
    await saved();
    expect(await exported('tsv')).toMatch(/^heating curve\tCourbe de Chauffe\t/m);
  });

  test("shows a colleague's verdict on a pair before it is replaced", async () => {
    const second = await openOther();
    const other = actionsOn(second);
    await second.route('**/changes?limit=1', (route) => route.abort());
    await open(second, '/corpora/job/glossary?term=heating+curve');
    await other.button("Accept loi d'eau").waitFor();
    const verdictNow = async () => {
      const { items } = await server.get('/v1/corpora/job/glossary?search=heating+curve');
      return items.flatMap(({ translations }) => translations).find(({ target }) => target === "loi d'eau")
        .verdict;
    };
    const decisions = [{ source: 'heating curve', target: "loi d'eau", verdict: 'accepted', typed: true }];
    await server.post('/v1/corpora/job/glossary/decisions', { decisions });
    await other.button("Reject loi d'eau").click();
    await other.button('Resolve').click();
    expect(await verdictNow()).toBe('accepted');
    await other.button('Keep mine').click();
    await eventually(async () => expect(await verdictNow()).toBe('rejected'));
    await second.context().close();
  });

  test('takes keys from Russian and Arabic layouts, and shows Arabic from the right', async () => {
    await open(page, '/corpora/job/terms?term=heating+curve');
    const strike = (key, code) => page.getByRole('grid').dispatchEvent('keydown', { key, code });
    await strike('к', 'KeyR');
    await see('Rejected “heating curve”');
    await strike('ع', 'KeyU');
    await see('Undid the rejection');
    expect(await currentTerm()).toBe('heating curve');
    await strike('ي', 'KeyD');
    await page.keyboard.insertText('ECS خزان الماء الساخن');
    expect(await field('Definition').getAttribute('dir')).toBe('rtl');
    await press('Control+Enter');

    await server.post('/v1/termbases/client/entries', {
      sections: [{ language: 'ar', terms: [{ text: 'USB منفذ' }] }],
    });
    await open(page, '/termbases/client?search=USB');
    const lefts = await page.locator('.panel h2 bdi').evaluate(({ firstChild: text }) =>
      [0, 4].map((start) => {
        const range = new Range();
        range.setStart(text, start);
        range.setEnd(text, start + 1);
        return range.getBoundingClientRect().left;
      }),
    );
    expect(lefts[0]).toBeGreaterThan(lefts[1]);
  });
}
