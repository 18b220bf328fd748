import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { fileAt } from '../../formats/io/input-file.ts';
import { packagePath } from '../../formats/io/package-path.ts';
import { readGlossary } from '../../formats/terms/lists/glossary.ts';
import { scratchFolder } from '../support/command.ts';
import { tmx } from '../support/parallel-text.ts';
import { startServer } from '../support/server.ts';

// The example memory makes three shards of this size.
const server = await startServer({ env: { TERMLOOM_SHARD_TOKENS: '200' } });

const MEMORY = packagePath('examples', 'memory.tmx');
const GLOSSARY = '/v1/corpora/pumps/glossary';

const entryFor = async (source) => (await server.list(GLOSSARY)).find((entry) => entry.source === source);
const decide = (...decisions) => server.post(`${GLOSSARY}/decisions`, { decisions });
const rowsOf = (tsv) =>
  tsv
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'));
const exported = async (query) =>
  rowsOf(await server.get(`${GLOSSARY}/export?format=omegat&${query}`)).map(
    ([source, target]) => `${source}=${target}`,
  );

beforeAll(async () => {
  await server.addCorpus('pumps', { 'memory.tmx': readFileSync(MEMORY) });
  expect((await server.request('GET', GLOSSARY)).status).toBe(404);
  expect((await server.runJob({ type: 'glossary', corpus: 'pumps' })).status).toBe('completed');
});

test('the command pairs terms of one word and of several, best first', async () => {
  const { stdout, stderr } = await server.termloom(['glossary', MEMORY]);
  const [header, ...rows] = rowsOf(stdout);
  expect(header.slice(0, 5)).toEqual(['source', 'target', 'score', 'probability', 'frequency']);
  expect(Object.fromEntries(rows.toReversed())).toMatchObject({
    'heat pump': 'pompe à chaleur',
    'buffer tank': 'ballon tampon',
    'expansion valve': 'détendeur',
    refrigerant: 'fluide frigorigène',
    compressor: 'compresseur',
  });
  const scores = rows.map((row) => Number(row[2]));
  expect(scores).toEqual(scores.toSorted((a, b) => b - a));
  expect(stderr).toContain('Read 59 pairs (en → fr); skipped 1 untranslated.');
});

test('an inconsistent term has its rivals, each with examples that mark it', async () => {
  const entries = await server.list(`${GLOSSARY}?inconsistent=true`);
  expect(entries.map(({ source }) => source)).toEqual(['sensor']);
  const [{ translations }] = entries;
  expect(translations).toMatchObject([
    { target: 'sonde', frequency: 5, probability: 0.625 },
    { target: 'capteur', frequency: 3, probability: 0.375 },
  ]);
  const marked = ({ text, start, end }) => text.slice(start, end);
  expect(translations[1].examples.map(({ source, target }) => `${marked(source)} ${marked(target)}`)).toEqual(
    Array(3).fill('sensor capteur'),
  );
});

test('pages, search and --top cover the same glossary', async () => {
  const [{ entries, source, target }] = await server.list('/v1/corpora/pumps/glossaries');
  expect([source, target]).toEqual(['en', 'fr']);
  const paged = await server.list(`${GLOSSARY}?limit=7`);
  expect(paged.map(({ rank }) => rank)).toEqual(Array.from({ length: entries }, (_, i) => i + 1));
  expect((await server.list(`${GLOSSARY}?search=DÉTEND`)).map(({ source }) => source)).toContain(
    'expansion valve',
  );
  expect(await server.list(`${GLOSSARY}?search=%25`)).toEqual([]);
  expect(await exported('top=1')).toEqual(
    paged[0].translations.map(({ target }) => `${paged[0].source}=${target}`),
  );
  expect((await server.request('GET', `${GLOSSARY}?target=de`)).status).toBe(404);
});

test.each(['csv', 'xlsx', 'tbx'])('an export as %s reads back', async (ending) => {
  const out = join(scratchFolder(), `glossary.${ending}`);
  expect((await server.termloom(['glossary', '--corpus', 'pumps', '--out', out])).status).toBe(0);
  expect(await readGlossary(fileAt(out))).toContainEqual(['heat pump', 'pompe à chaleur']);
});

test("a stale verdict is refused with its whole request, and leaves the colleague's", async () => {
  const pair = { source: 'buffer tank', target: 'ballon tampon' };
  const seen = { verdict: null, termVerdict: null };
  await decide({ ...pair, verdict: 'accepted', seen });
  const decisions = [
    { source: 'compressor', verdict: 'rejected', seen },
    { ...pair, verdict: 'rejected', seen },
  ];
  expect(await server.request('POST', `${GLOSSARY}/decisions`, { decisions })).toMatchObject({
    status: 409,
    body: {
      conflicts: [{ term: 'buffer tank', field: 'verdict', current: 'accepted', proposed: 'rejected' }],
    },
  });
  const decided = async () => (await server.list(GLOSSARY)).filter(({ verdict }) => verdict !== null);
  expect(await decided()).toMatchObject([{ source: 'buffer tank', verdict: 'accepted' }]);
  await decide({ ...pair, verdict: null, seen: { verdict: 'accepted' } });
  expect(await decided()).toEqual([]);
});

test('decisions hold for every variant, outlive a run on more text, and can be undone', async () => {
  await decide(
    { source: 'Heat pumps', target: 'pompes à chaleur', verdict: 'accepted', note: 'Never PAC.' },
    { source: 'sensor', target: 'capteur', verdict: 'rejected' },
    { source: 'compressor', verdict: 'rejected' },
    { source: 'fan', target: 'soufflante', verdict: 'accepted' },
    { source: 'Ground "loop"', target: 'capteur enterré', verdict: 'accepted' },
  );
  await server.upload('/v1/corpora/pumps/documents', {
    'more.tmx': tmx([{ 'EN-GB': 'The sensor is new.', 'fr-FR': 'Le capteur est neuf.' }]),
  });
  await server.runJob({ type: 'glossary', corpus: 'pumps', options: { source: 'en-GB' } });

  expect(await server.list('/v1/corpora/pumps/glossaries')).toHaveLength(1);
  expect(await entryFor('heat pump')).toMatchObject({
    verdict: 'accepted',
    translations: [{ note: 'Never PAC.' }],
  });
  expect((await exported('status=accepted')).sort()).toEqual([
    'Ground "loop"=capteur enterré',
    'fan=soufflante',
    'heat pump=pompe à chaleur',
  ]);
  expect((await exported('all=true')).filter((pair) => /^(sensor|compressor)=/.test(pair))).toEqual([
    'sensor=sonde',
  ]);

  await decide(
    { source: 'heat pump', target: 'pompe à chaleur', verdict: null },
    { source: 'ground "loop"', target: 'capteur enterré', verdict: null },
  );
  expect(await exported('status=accepted')).toEqual(['fan=soufflante']);
  expect(await entryFor('Ground "loop"')).toBeUndefined();
});

test("the options of extract, and a person's decisions on terms, apply to the source side", async () => {
  await server.addCorpus('decided', { 'memory.tmx': readFileSync(MEMORY) });
  const folder = scratchFolder({ 'stop.txt': 'heat pumps\n', 'rules.conf': 'CLEAN=FORM::/cycle/i\n' });
  const sources = async (...flags) => {
    const { stdout } = await server.termloom(['glossary', '--corpus', 'decided', '--all', ...flags], {
      cwd: folder,
    });
    return rowsOf(stdout)
      .slice(1)
      .map(([source]) => source);
  };
  const watched = ['heat pump', 'compressor', 'expansion valve', 'defrost cycle', 'buffer tank'];
  expect(await sources()).toEqual(expect.arrayContaining(watched));

  const items = [
    { form: 'expansion valve', verdict: 'rejected' },
    { form: 'compressor', verdict: 'accepted' },
    { form: 'buffer tank', preferred: 'Buffer Tank' },
  ];
  await server.post('/v1/corpora/decided/decisions', { items });
  const filtered = await sources('--stop-list', 'stop.txt', '--rules', 'rules.conf', '--min-words', '2');
  expect(watched.filter((term) => filtered.includes(term))).toEqual(['compressor']);
  expect(filtered.filter((term) => !/[ -]/.test(term))).toEqual(['compressor']);
  expect(filtered).toContain('Buffer Tank');
});
