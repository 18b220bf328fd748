import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { ZipFile } from 'yazl';
import { scratchFolder } from '../support/command.ts';
import { exampleFiles } from '../support/corpus.ts';
import { startServer } from '../support/server.ts';

const [from, to] = await Promise.all([startServer(), startServer()]);
const zip = join(scratchFolder(), 'pumps.zip');

test('a corpus moves to another database with its documents, options and decisions', async () => {
  await from.addCorpus('pumps', exampleFiles, 'en');
  await from.upload('/v1/corpora/pumps/documents?encoding=latin1', {
    'café.txt': Buffer.from('The café has a heat pump.', 'latin1'),
  });
  await from.runJob({ type: 'extract', corpus: 'pumps', options: { minWords: 2, maxN: 2 } });
  await from.post('/v1/corpora/pumps/decisions', {
    items: [
      { form: 'heat pump', verdict: 'rejected' },
      { form: 'heat pumps', verdict: 'accepted', preferred: 'Heat pump', note: 'The later one counts.' },
      { form: 'buffer tank', verdict: 'rejected' },
    ],
  });
  expect((await from.termloom(['corpora', 'export', 'pumps', '--out', zip])).status).toBe(0);
  expect(await to.termloom(['corpora', 'import', zip, '--quiet'])).toEqual({
    status: 0,
    stdout: '',
    stderr: '',
  });

  const contents = async (server) => [
    await server.get('/v1/corpora/pumps/terms/export?select=all'),
    await server.list('/v1/corpora/pumps/decisions'),
    (await server.list('/v1/corpora/pumps/documents')).map(({ name, sha256, settings }) => [
      name,
      sha256,
      settings,
    ]),
  ];
  const moved = await contents(to);
  expect(moved[0]).toContain('The later one counts.');
  expect(moved).toEqual(await contents(from));
});

test('an import never overwrites a corpus', async () => {
  expect(await to.termloom(['corpora', 'import', zip])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('exists already'),
  });
});

test('a damaged export creates nothing', async () => {
  const bytes = readFileSync(zip);
  bytes[bytes.indexOf('documents/2') + 100] ^= 0xff;
  writeFileSync(zip, bytes);
  const { status, stderr } = await to.termloom(['corpora', 'import', zip, '--corpus', 'second']);
  expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringMatching(/pumps\.zip.*damaged/) });
  expect((await to.list('/v1/corpora')).map(({ name }) => name)).toEqual(['pumps']);
});

test("the first release's export brings its decisions into a termbase", async () => {
  const said = { verdict: 'accepted', note: null, decided_at: '2026-01-02T03:04:05.678901+00:00' };
  const manifest = {
    version: 1,
    name: 'old',
    language: 'en',
    documents: [],
    decisions: ['heat pump', 'heat pumps'].map((form) => ({
      ...said,
      form,
      preferred: null,
      definition: 'Moves heat.',
    })),
    glossary_decisions: [
      { ...said, languages: 'en fr', source: 'heat pump', target: 'Pompe à chaleur', note: 'Never PAC.' },
      { ...said, languages: 'en fr', source: 'heat pump', target: 'PAC', verdict: 'rejected' },
    ],
    jobs: [],
  };
  const old = new ZipFile();
  old.addBuffer(Buffer.from(JSON.stringify(manifest)), 'termloom-corpus.json');
  old.end();
  await to.upload('/v1/corpus-imports', { 'old.zip': await buffer(old.outputStream) });
  expect(await to.list('/v1/corpora/old/decisions')).toMatchObject(
    manifest.decisions.map(({ form, verdict, definition }) => ({
      form,
      verdict,
      definition,
      preferred: null,
    })),
  );
  expect(await to.list('/v1/termbases/old/entries')).toMatchObject([
    {
      sections: [
        { terms: [{ text: 'heat pump' }] },
        { terms: [{ text: 'Pompe à chaleur', usageNote: 'Never PAC.' }] },
      ],
    },
  ]);
});
