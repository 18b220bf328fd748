import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { packagePath } from '../../formats/io/package-path.ts';
import { formOf, startServer } from '../support/server.ts';

const server = await startServer();

const CLIENT = `en,fr,de,Definition (en)
heat pump,pompe à chaleur,Wärmepumpe,Moves heat.
sensor,capteur,Fühler,
heat-pump,PAC,,
fan,,Lüfter,
`;

const as = (author) => ({ 'termloom-author': encodeURIComponent(author) });
const termsOf = ({ sections }, language) =>
  sections.find((section) => section.language === language)?.terms.map(({ text }) => text) ?? [];

let count = 0;
async function termbase(content = CLIENT) {
  const name = `client ${++count}`;
  const path = `/v1/termbases/${encodeURIComponent(name)}`;
  const [imported] = (await server.upload(`${path}/imports`, { 'client.csv': content })).items;
  const list = (query = '') => server.list(`${path}/entries?limit=2&${query}`);
  return {
    name,
    path,
    imported,
    list,
    heads: async (query) => (await list(query)).map((entry) => termsOf(entry, 'en')[0]),
    find: async (term) => (await list(`search=${term}`))[0],
    edit: ({ id, version }, patch, author = 'Ana') =>
      server.request('PATCH', `${path}/entries/${id}`, { version, ...patch }, as(author)),
    undo: (change) => server.request('POST', `${path}/changes/${change}/undo`),
  };
}

describe('entries', () => {
  test('are found by any part of any term, and by what they lack or share', async () => {
    const { heads, path } = await termbase();
    expect(await heads()).toEqual(['heat pump', 'sensor', 'heat-pump', 'fan']);
    expect(await heads('search=WARMEPUMPE')).toEqual(['heat pump']);
    expect(await heads('search=p')).toEqual(['heat-pump', 'heat pump', 'sensor']);
    expect(await heads('search=f')).toEqual(['fan', 'sensor']);
    expect(await heads('search=%25')).toEqual([]);
    expect(await heads('missing=fr')).toEqual(['fan']);
    expect(await heads('duplicates=true')).toEqual(['heat pump', 'heat-pump']);
    expect(await heads('sort=term&language=de')).toEqual(['sensor', 'fan', 'heat pump']);
    expect(await server.get(`${path}/entries?count=true&limit=1&status=none`)).toMatchObject({ total: 4 });
    expect(await server.get(path)).toMatchObject({
      entries: 4,
      languages: [{ language: 'en', terms: 4 }, {}, {}],
    });
  });

  test('are added once when the request is sent again', async () => {
    const { path, heads } = await termbase();
    const add = (text) =>
      server.request('POST', `${path}/entries`, {
        id: 'v1',
        sections: [{ language: 'en', terms: [{ text }] }],
      });
    expect([(await add('valve')).status, (await add('valve')).status]).toEqual([201, 201]);
    expect((await add('vent')).status).toBe(409);
    expect(await heads('search=v')).toEqual(['valve']);
  });

  test('take edits of different fields from one version, and refuse a clash with both values', async () => {
    const { find, edit, path, heads } = await termbase();
    const seen = await find('sensor');
    const french = (patch) => ({ sections: [{ language: 'FR', ...patch }] });
    await edit(
      seen,
      french({ definition: 'Ligne 1\nLigne 2', terms: [{ text: 'capteur', rename: 'Sonde' }] }),
    );
    const merged = await edit(seen, french({ terms: [{ text: 'capteur', status: 'preferred' }] }), 'Зоя');
    expect(merged.body.entries[0].sections[1]).toEqual({
      language: 'fr',
      definition: 'Ligne 1\nLigne 2',
      terms: [{ text: 'Sonde', status: 'preferred' }],
    });
    expect(await edit(seen, french({ definition: 'Autre.' }))).toMatchObject({
      status: 409,
      body: {
        conflicts: [{ language: 'fr', field: 'definition', current: 'Ligne 1\nLigne 2', proposed: 'Autre.' }],
        entries: [{ version: 3 }],
      },
    });
    expect((await edit(seen, { state: 'deleted' })).status).toBe(409);
    expect((await heads('sort=changed'))[0]).toBe('sensor');
    expect(await server.list(`${path}/entries/${seen.id}/history`)).toMatchObject([
      { change: { author: 'Зоя' }, differences: [{ field: 'status', before: null, after: 'preferred' }] },
      { change: { author: 'Ana' } },
      { change: { action: 'import' } },
    ]);
  });

  test('are merged, split, deleted and restored, and each change can be undone and redone', async () => {
    const { path, list, heads, undo, edit, find, imported } = await termbase();
    const contents = async () => (await list()).map(({ id, sections }) => ({ id, sections }));
    const before = await contents();
    const [pump, sensor, twin] = await list();
    const merge = await server.post(`${path}/merges`, { ids: [pump.id, twin.id] });
    expect(termsOf(merge.entries[0], 'fr')).toEqual(['pompe à chaleur', 'PAC']);
    const split = await server.post(`${path}/entries/${pump.id}/split`, {
      terms: [{ language: 'fr', text: 'PAC' }],
    });
    expect(split.entries.map((entry) => termsOf(entry, 'fr'))).toEqual([['pompe à chaleur'], ['PAC']]);
    const deletion = await server.delete(`${path}/entries/${sensor.id}`);
    expect(await heads('state=deleted')).toEqual(['sensor', 'heat-pump']);
    for (const { change } of [deletion, split, merge]) expect((await undo(change)).status).toBe(200);
    expect(await contents()).toEqual(before);
    expect((await undo(merge.change)).status).toBe(409);

    const noted = await edit(await find('fan'), { note: 'Mine.' });
    await edit(await find('fan'), { subject: 'Air' }, 'Ben');
    const undone = await undo(noted.body.change);
    expect([undone.body.entries[0].note, undone.body.entries[0].subject]).toEqual([undefined, 'Air']);
    expect((await undo(undone.body.change)).body.entries[0].note).toBe('Mine.');
    expect(await server.list(`${path}/changes?undoable=true&author=Ana`)).toMatchObject([
      { summary: 'Edited "fan"' },
    ]);
    expect((await undo(imported.change)).status).toBe(409);
  });

  test('are edited in bulk, all or none', async () => {
    const { path, list, heads, edit } = await termbase();
    const all = await list();
    const bulk = (patch) =>
      server.request('PATCH', `${path}/entries`, {
        items: all.map(({ id, version }) => ({ id, version, ...patch })),
      });
    await edit(all[3], { subject: 'Air' });
    expect((await bulk({ subject: 'Heat' })).status).toBe(409);
    expect(await heads('subject=Heat')).toEqual([]);
    await bulk({ sections: [{ language: 'fr', everyTerm: { status: 'forbidden' } }] });
    expect(await heads('status=forbidden&language=fr')).toEqual(['heat pump', 'sensor', 'heat-pump']);
  });

  test('lose nothing to many writers at once', async () => {
    const { find, edit } = await termbase();
    const seen = await find('fan');
    const texts = Array.from({ length: 12 }, (_, i) => `ventilateur ${i}`);
    await Promise.all(texts.map((text) => edit(seen, { sections: [{ language: 'fr', terms: [{ text }] }] })));
    expect(termsOf(await find('fan'), 'fr').sort()).toEqual(texts.sort());
  });
});

describe('an import', () => {
  test('adds nothing the second time, and can be undone', async () => {
    const { path, imported, undo, heads } = await termbase();
    const again = async () => (await server.upload(`${path}/imports`, { 'copy.csv': CLIENT })).items[0];
    expect(await again()).toMatchObject({ added: 0, updated: 0, unchanged: 4, change: null });
    await undo(imported.change);
    expect([await heads(), await heads('state=deleted')]).toEqual([[], []]);
    expect(await again()).toMatchObject({ added: 4 });
  });

  test('has a preview that saves nothing, in which columns can be assigned', async () => {
    const columns = JSON.stringify([
      { field: 'note' },
      { field: 'term', language: 'nl' },
      { field: 'term', language: 'pt-br' },
    ]);
    const path = `/v1/termbases/preview/imports?dryRun=true&columns=${encodeURIComponent(columns)}`;
    expect((await server.upload(path, { 'a.tsv': 'old\tpomp\tbomba\n' })).items).toMatchObject([
      { added: 1, languages: ['nl', 'pt-BR'], sample: [{ note: 'old' }] },
    ]);
    const files = formOf({ 'a.csv': CLIENT, 'b.pdf': '%PDF-1.4' });
    expect((await server.request('POST', '/v1/termbases/preview/imports', files)).status).toBe(422);
    expect((await server.request('GET', '/v1/termbases/preview')).status).toBe(404);
  });
});

describe('a review', () => {
  const MEMORY = { 'memory.tmx': readFileSync(packagePath('examples', 'memory.tmx')) };
  const decide = (corpus, ...items) => server.request('POST', `/v1/corpora/${corpus}/decisions`, { items });
  const decidePairs = (...decisions) =>
    server.request('POST', '/v1/corpora/one/glossary/decisions', { decisions });
  const entries = (query = '') => server.list(`/v1/termbases/one/entries?${query}`);
  const glossaryEntry = async (source) =>
    (await server.list(`/v1/corpora/one/glossary?search=${source}`)).find((entry) => entry.source === source);

  beforeAll(async () => {
    await server.addCorpus('one', MEMORY, 'en');
    await server.runJob({ type: 'extract', corpus: 'one' });
    await server.runJob({ type: 'glossary', corpus: 'one' });
  });

  test('writes one entry for a term and its translation, with no set-up', async () => {
    await decide('one', { form: 'heat pumps', definition: 'Moves heat.' });
    expect([await entries(), await entries('state=draft')]).toMatchObject([[], [{}]]);
    await decide('one', { form: 'heat pump', verdict: 'accepted' });
    await decidePairs({ source: 'heat pumps', target: 'Pompe à Chaleur', verdict: 'accepted' });
    expect(await entries()).toMatchObject([
      {
        sections: [
          { language: 'en', definition: 'Moves heat.', terms: [{ text: 'heat pump', status: 'preferred' }] },
          { language: 'fr', terms: [{ text: 'Pompe à Chaleur' }] },
        ],
      },
    ]);
    for (const format of ['tsv', 'omegat', 'tbx'])
      expect(await server.get(`/v1/corpora/one/glossary/export?format=${format}`)).toContain(
        'Pompe à Chaleur',
      );
    expect(
      await decide('one', { form: 'heat pump', definition: 'Other.', seen: { definition: null } }),
    ).toMatchObject({
      status: 409,
      body: { conflicts: [{ current: 'Moves heat.', proposed: 'Other.' }] },
    });
  });

  test('shows what is done in the termbase, and can be undone', async () => {
    const { headers } = await decidePairs({ source: 'Ground loop', target: 'boucle', verdict: 'accepted' });
    const [{ id }] = await entries('search=boucle');
    const edit = {
      version: 1,
      sections: [{ language: 'fr', terms: [{ text: 'boucle', rename: 'boucle enterrée' }] }],
    };
    const { body } = await server.request('PATCH', `/v1/termbases/one/entries/${id}`, edit);
    expect((await glossaryEntry('Ground loop')).translations).toMatchObject([
      { target: 'boucle enterrée', verdict: 'accepted' },
    ]);
    for (const change of [body.change, headers.get('termloom-change')])
      await server.post(`/v1/termbases/one/changes/${change}/undo`);
    expect([await glossaryEntry('Ground loop'), await entries('search=boucle')]).toEqual([undefined, []]);
  });

  test('moves to a shared termbase, where two reviewers at once lose nothing', async () => {
    const { name, path, find, heads } = await termbase();
    await server.post('/v1/corpora', { name: 'two', language: 'en' });
    await decide('one', { form: 'sensor', verdict: 'rejected' });
    for (const corpus of ['one', 'two']) await server.put(`/v1/corpora/${corpus}/termbase`, { name });
    expect(await heads()).toEqual(['heat pump', 'sensor', 'heat-pump', 'fan']);

    const forms = Array.from({ length: 8 }, (_, i) => `valve ${i}`);
    await Promise.all(
      forms.flatMap((form) => [
        decide('one', { form, verdict: 'accepted', note: `One on ${form}.` }),
        decide('two', { form, verdict: 'accepted', note: `Two on ${form}.`, definition: `A ${form}.` }),
      ]),
    );
    await decide('one', ...forms.map((form) => ({ form, verdict: null })));
    await server.delete('/v1/corpora/one');
    expect((await server.get(path)).entries).toBe(12);
    for (const form of forms) {
      const { note, sections } = await find(form);
      expect([...note.split('\n').sort(), sections[0].definition]).toEqual([
        `One on ${form}.`,
        `Two on ${form}.`,
        `A ${form}.`,
      ]);
    }
    expect((await server.request('GET', '/v1/termbases/one')).status).toBe(404);
    await server.delete(path);
    expect(await server.list('/v1/corpora/two/decisions')).toEqual([]);
  });
});
