import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { scratchFolder } from '../support/command.ts';
import { startServer } from '../support/server.ts';
import { SENTENCE_PAIRS, translatedDocuments } from '../support/translated-documents.ts';

const server = await startServer();
const MEMORY = '/v1/corpora/pumps/memory';

const listed = () => server.list(`${MEMORY}/pairs?order=reading&limit=20`);
const correct = (pairs, ...pieces) =>
  server.request('POST', `${MEMORY}/corrections`, { replace: pairs.map(({ id }) => id), with: pieces });
const exported = async (corpus) => await server.get(`/v1/corpora/${corpus}/memory/export?format=tsv`);

beforeAll(async () => {
  await server.addCorpus('pumps', translatedDocuments());
  expect((await server.request('GET', MEMORY)).status).toBe(404);
  const { result } = await server.runJob({ type: 'memory', corpus: 'pumps' });
  expect(result).toMatchObject({ source: 'en', target: 'fr', documents: 1, pairs: SENTENCE_PAIRS.length });
});

test('the doubtful pairs come first, through all pages', async () => {
  const confidences = (await server.list(`${MEMORY}/pairs?limit=7`)).map(({ confidence }) => confidence);
  expect(confidences).toEqual((await listed()).map(({ confidence }) => confidence).sort((a, b) => a - b));
});

test('a correction that is stale or loses a sentence changes nothing', async () => {
  const pairs = await listed();
  expect((await correct([pairs[9]], { shape: [1, 1] })).status).toBe(200);
  const before = await listed();
  expect((await correct([pairs[9], pairs[10]], { shape: [2, 2] })).status).toBe(409);
  expect((await correct([pairs[0], pairs[2]], { shape: [2, 2] })).status).toBe(400);
  expect((await correct([pairs[0], pairs[1]], { shape: [2, 1] })).status).toBe(400);
  expect(await listed()).toEqual(before);
});

test('corrections outlive a run with a dictionary and a backup, and reach the glossary', async () => {
  const pairs = await listed();
  await correct(pairs.slice(0, 2), { shape: [2, 2] });
  await correct([pairs[2]], { shape: [1, 1], verdict: 'rejected' });
  const corrected = await exported('pumps');
  expect(corrected).toContain(`${SENTENCE_PAIRS[0][0]} ${SENTENCE_PAIRS[1][0]}\t`);
  expect(corrected).not.toContain(SENTENCE_PAIRS[2][0]);

  const { result } = await server.runJob({ type: 'align', corpus: 'pumps', options: { source: 'fr' } });
  expect(result.pairs).toBe(SENTENCE_PAIRS.length - 2);
  const withoutConfidences = (tsv) => tsv.replace(/\t[\d.]+\t/g, '\t');
  const again = await server.runJob({
    type: 'memory',
    corpus: 'pumps',
    options: { dictionary: 'pumps.fr-en' },
  });
  expect(again.status).toBe('completed');
  expect(withoutConfidences(await exported('pumps'))).toBe(withoutConfidences(corrected));

  const backup = join(scratchFolder(), 'pumps.zip');
  await server.termloom(['corpora', 'export', 'pumps', '--out', backup]);
  expect((await server.termloom(['corpora', 'import', backup, '--corpus', 'copy'])).status).toBe(0);
  expect(await exported('copy')).toBe(corrected);
});

test('--links has every line in one link, the empty ones too', async () => {
  const lines = (side) => SENTENCE_PAIRS.slice(0, 12).map((pair) => pair[side]);
  const folder = scratchFolder({
    'a.en': `${lines(0).toSpliced(1, 0, '').join('\n')}\n`,
    'a.fr': `${lines(1)
      .toSpliced(1, 0, '')
      .toSpliced(3, 2, `${lines(1)[2]} ${lines(1)[3]}`)
      .join('\n')}\n`,
  });
  const { stdout } = await server.termloom('memory a.en a.fr --sentences --links out'.split(' '), {
    cwd: folder,
  });
  const links = readFileSync(join(folder, 'out', 'a.en.links'), 'utf8').split('\n');
  expect(links.slice(0, 5)).toEqual(['[0]:[0]', '[1]:[1]', '[2]:[2]', '[3, 4]:[3]', '[5]:[4]']);
  expect([links.at(-2), stdout]).toEqual(['[12]:[11]', '']);
});

test('a stored termbase may help, if it has the languages', async () => {
  const terms = { 'terms.csv': 'en,de\nheat pump,Wärmepumpe\n' };
  await server.upload('/v1/termbases/german/imports', terms);
  const { error } = await server.runJob({ type: 'memory', corpus: 'pumps', options: { termbase: 'german' } });
  expect(error).toBe('german: has no terms in en and fr; it has en, de');
});
