import { describe, expect, test } from 'vitest';
import { scratchFolder, termloom } from '../support/command.ts';
import { startServer } from '../support/server.ts';

const server = await startServer({ env: { TERMLOOM_SHARD_TOKENS: '100' } });

const PARTS = ['rotor', 'blade', 'shaft', 'brake', 'tower', 'gearbox', 'generator'];
/** Long enough to be split among many shards, and for the queries to have several partitions. */
const MANUAL = Array.from(
  { length: 245 },
  (_, i) => `The ${PARTS[i % 7]} holds the ${PARTS[Math.floor(i / 7) % 7]}.\n`,
).join('');
await server.addCorpus(
  'wind',
  {
    'manual.txt': MANUAL,
    'note.txt': "Ice on the rotor doesn't melt.\n",
    'memo.txt': 'Ice stops the rotor.\n',
  },
  'en',
);
await server.runJob({ type: 'index', corpus: 'wind' });

const resultOf = async (job) => {
  const { result, error } = await server.runJob({ corpus: 'wind', ...job });
  expect(error).toBeNull();
  return (await server.get(`/v1/files/${result.file}`))
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));
};

describe('patterns', () => {
  const search = (body) => server.post('/v1/corpora/wind/patterns', body);

  test('count a split text as one document', async () => {
    expect(await search({ patterns: 'the rotor|ice', top: 1 })).toMatchObject({
      items: [{ text: 'the rotor', frequency: 72, documents: 3 }],
      distinct: 2,
      matches: 74,
      complete: true,
    });
  });

  test('give the same across workers as in one request, beyond the length of the index', async () => {
    const options = { patterns: '_{2,6}', minCount: 2, top: 200 };
    const { items } = await search(options);
    expect(items).toHaveLength(200);
    expect(await resultOf({ type: 'patterns', options })).toEqual(items);
  });

  test('are refused at once when they are wrong', async () => {
    const { status, body } = await server.request('POST', '/v1/jobs', {
      type: 'patterns',
      corpus: 'wind',
      options: { patterns: 'ADJ (' },
    });
    expect([status, body.detail]).toEqual([400, expect.stringMatching(/^pattern 'ADJ \(', at its end/)]);
  });

  test('serve as the candidates of extract', async () => {
    const { stdout } = await server.termloom([
      'extract',
      '--corpus',
      'wind',
      '--pattern',
      'ice on DET NOUN',
      '--all',
      '--forms',
    ]);
    expect(
      stdout
        .trim()
        .split('\n')
        .map((line) => line.split('\t')[0]),
    ).toEqual(['term', 'ice on the rotor']);
  });

  test('the command prints count, space, text, and indexes documents that wait', async () => {
    await server.addCorpus('growing', { 'a.txt': 'The old hub failed.' }, 'en');
    await server.runJob({ type: 'index', corpus: 'growing' });
    await server.upload('/v1/corpora/growing/documents', { 'b.txt': 'An old hub cracked. A new hub came.' });
    const xml =
      '<patterns><pattern len="2"><p key="pos" position="0" values="jj"/><p key="lemma" position="1" values="hub"/></pattern></patterns>';
    const { stdout } = await server.termloom(['patterns', '--corpus', 'growing', '--patterns', '-'], {
      input: xml,
    });
    expect(stdout).toBe('2 old hub\n1 new hub\n');
  });
});

describe('n-grams', () => {
  test('are listed commonest first, across pages', async () => {
    const bigrams = await server.list('/v1/corpora/wind/ngrams?n=2&prefix=The%20&limit=3');
    expect(bigrams).toHaveLength(7);
    expect(bigrams[0]).toEqual({ ngram: 'the rotor', frequency: 72, documents: 3 });
  });

  test('are counted exactly when too rare or too long for the index', async () => {
    const phrases = ['The Rotor', "doesn't melt", 'the rotor holds the blade', 'rotor ice', '__proto__'];
    const { stdout } = await server.termloom([
      'ngrams',
      '--corpus',
      'wind',
      ...phrases.flatMap((phrase) => ['-e', phrase]),
    ]);
    expect(stdout.trim().split('\n').slice(1)).toEqual([
      'The Rotor\t72\t3',
      "doesn't melt\t1\t1",
      'the rotor holds the blade\t5\t1',
      'rotor ice\t0\t0',
      '__proto__\t0\t0',
    ]);
  });
});

describe('the concordance', () => {
  test('pages through every match once, in reading order', async () => {
    const lines = await server.list('/v1/corpora/wind/concordance?phrase=ROTOR&limit=7&width=2');
    const offsets = [...MANUAL.matchAll(/rotor/g)].map(({ index }) => index);
    expect(lines.slice(0, -2).map(({ offset }) => offset)).toEqual(offsets);
    expect(lines.at(-2)).toMatchObject({
      document: 'note.txt',
      left: 'on the ',
      match: 'rotor',
      right: " doesn't",
    });
  });

  test.each(['', '?phrase=%20', '?phrase=a&pattern=b', '?pattern=(', '?phrase=a&cursor=x'])(
    'refuses %j',
    async (query) => {
      expect((await server.request('GET', `/v1/corpora/wind/concordance${query}`)).status).toBe(400);
    },
  );
});

describe('TF-IDF', () => {
  test('of a stored corpus is that of its files', async () => {
    const cwd = scratchFolder({
      'manual.txt': MANUAL,
      'note.txt': "Ice on the rotor doesn't melt.\n",
      'memo.txt': 'Ice stops the rotor.\n',
    });
    const local = await termloom(['tfidf', 'manual.txt', 'note.txt', 'memo.txt', '--all', '--normalize'], {
      cwd,
    });
    const stored = await server.termloom(['tfidf', '--corpus', 'wind', '--all', '--normalize']);
    expect(local.stdout).toContain(
      'memo.txt\tstops\t0.274653\t0.25\t1\t1.098612\nmemo.txt\tice\t0.101366\t0.25\t2\t0.405465\n',
    );
    expect(stored.stdout).toBe(local.stdout);
  });

  test('takes lemmas, and a DF source as its reference', async () => {
    const [{ id: file }] = (await server.upload('/v1/files', { 'df.csv': 'word,df\nice,100\nstop,1000\n' }))
      .items;
    await server.runJob({ type: 'df-import', options: { source: 'general', file, documents: 1000 } });
    const rows = await resultOf({ type: 'tfidf', options: { segmenter: 'lemmas', reference: 'general' } });
    expect(rows.filter(({ document }) => document === 'memo.txt')).toMatchObject([
      { word: 'rotor', df: null, score: Math.log(1000) },
      { word: 'ice', df: 100, score: Math.log(10) },
      { word: 'stop', df: 1000, score: 0 },
    ]);
  });
});

describe('a DF source built from a corpus', () => {
  const frequencies = async (source) =>
    (
      await server.post(`/v1/df-sources/${source}/lookup`, { words: ['Rotor', 'ice stops', 'yaw'] })
    ).items.map(({ df }) => df);
  const purge = async (source) =>
    (await server.runJob({ type: 'df-purge', options: { source, days: 0 } })).result;

  test('follows it exactly, and is never purged', async () => {
    await server.runJob({ type: 'df-build', corpus: 'wind', options: { source: 'live' } });
    expect(await purge('live')).toMatchObject({ removed: 0 });
    expect(await frequencies('live')).toEqual([3, 1, 0]);
    expect(await server.get('/v1/df-sources/live')).toMatchObject({ corpus: 'wind', documents: 3 });
  });

  test('is a reference that changes the scores of extracted terms', async () => {
    const scores = async (options) => {
      expect((await server.runJob({ type: 'extract', corpus: 'wind', options })).error).toBeNull();
      return (await server.get('/v1/corpora/wind/terms')).items.map(({ term, score }) => [term, score]);
    };
    expect(await scores({ dfSource: 'live' })).not.toEqual(await scores({}));
  });

  test('as a snapshot, can be purged without touching the corpus', async () => {
    await server.runJob({ type: 'df-build', corpus: 'wind', options: { source: 'copy', snapshot: true } });
    expect(await frequencies('copy')).toEqual([3, null, null]);
    await purge('copy');
    expect([await frequencies('copy'), await frequencies('live')]).toEqual([
      [null, null, null],
      [3, 1, 0],
    ]);
  });
});
