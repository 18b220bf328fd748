import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { packagePath } from '../../formats/io/package-path.ts';
import { scratchFolder, termloom } from '../support/command.ts';
import { startServer } from '../support/server.ts';

const server = await startServer();
const cwd = scratchFolder({
  'client.csv':
    'English,French,Status\nheat pumps,pompe à chaleur,\nsensor,sonde,\nsensor,capteur,forbidden\nCompressor,motocompresseur,\n',
});
const termbase = (...args) =>
  server.termloom(['termbase', ...args], { cwd, env: { TERMLOOM_AUTHOR: 'Ana' } });
const rowsOf = (tsv) => parse(tsv, { delimiter: '\t', quote: false, columns: true });

test('an export that a client edited merges back by id, and its conflicts are listed', async () => {
  expect((await termbase('import', 'client', 'client.csv')).stderr).toBe(
    'client.csv (en, fr): 4 added, 0 updated, 0 unchanged.\n',
  );
  await termbase('export', 'client', '--out', 'sent.csv');
  const [pump] = await server.list('/v1/termbases/client/entries');
  const sections = [{ language: 'fr', terms: [{ text: 'pompe à chaleur', rename: 'Pompe à chaleur' }] }];
  await server.request('PATCH', `/v1/termbases/client/entries/${pump.id}`, { version: 1, sections });
  const sent = readFileSync(join(cwd, 'sent.csv'), 'utf8');
  writeFileSync(
    join(cwd, 'back.csv'),
    sent.replace('pompe à chaleur', 'PAC').replace('Compressor', 'compressor unit'),
  );

  expect(rowsOf((await termbase('import', 'client', 'back.csv')).stdout)).toMatchObject([
    { change: 'conflict', entry: pump.id, 'in termbase': 'Pompe à chaleur', 'in file': 'PAC' },
  ]);
  expect(rowsOf((await termbase('search', 'client', 'compress')).stdout)).toMatchObject([
    { en: 'compressor unit', fr: 'motocompresseur' },
  ]);
  expect((await server.list('/v1/termbases/client/changes'))[0].author).toBe('Ana');

  const { stderr } = await termbase('export', 'client', '--for', 'DeepL', '--out', 'deepl.tsv');
  expect(stderr).toContain('left out: forbidden terms (1), as in "capteur"');
  expect(readFileSync(join(cwd, 'deepl.tsv'), 'utf8')).toBe(
    'heat pumps\tPompe à chaleur\nsensor\tsonde\ncompressor unit\tmotocompresseur\n',
  );
});

test('extract lists only what a file lacks, in any inflection, with no database', async () => {
  const args = [
    'extract',
    packagePath('examples', 'corpus'),
    '--termbase',
    'client.csv',
    '--new',
    '--top',
    '5',
  ];
  const { stdout } = await termloom(args, { cwd, env: { DATABASE_URL: 'postgres://127.0.0.1:1/none' } });
  const terms = rowsOf(stdout).map(({ term }) => term);
  expect(terms).toHaveLength(5);
  expect(terms.filter((term) => /^(heat pump|compressor)$/.test(term))).toEqual([]);
});

test('glossary marks the pairs of a stored termbase, whose entries then have contexts', async () => {
  const args = [
    'glossary',
    packagePath('examples', 'memory.tmx'),
    '--corpus',
    'memory',
    '--termbase',
    'client',
  ];
  const marks = Object.fromEntries(
    rowsOf((await server.termloom(args)).stdout).map((row) => [row.target, row.termbase]),
  );
  expect(marks).toMatchObject({
    'pompe à chaleur': 'known',
    sonde: 'known',
    capteur: 'forbidden',
    compresseur: 'new',
  });
  expect(await server.get('/v1/corpora/memory/glossary/export?new=true&format=omegat')).not.toMatch(
    /^(sensor|heat pump)\t/m,
  );

  await server.put('/v1/corpora/memory/termbase', { name: 'client' });
  const known = await server.list('/v1/corpora/memory/known?of=glossary');
  expect(known.map(({ term, translations }) => `${term}=${translations}`).sort()).toEqual([
    'heat pumps=Pompe à chaleur',
    'sensor=sonde',
  ]);
  const { entry } = known.find(({ term }) => term === 'heat pumps');
  const contexts = await server.list(`/v1/termbases/client/entries/${entry}/contexts?limit=2`);
  expect(contexts.map(({ language, match }) => `${language} ${match}`).join()).toMatch(
    /^en heat pumps?,fr pompes? à chaleur$/i,
  );
});
