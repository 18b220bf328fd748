import { describe, expect, test } from 'vitest';
import { drawnCorpus, exampleFiles } from '../support/corpus.ts';
import { startServer } from '../support/server.ts';
import { inspect, queueBackends } from '../support/services.ts';

describe.each(await queueBackends())('extraction with queues in %s', async (backend) => {
  const server = await startServer({ backend, env: { TERMLOOM_SHARD_TOKENS: '700' } });
  const sql = inspect(server.env.DATABASE_URL);
  const extract = async (corpus, options) => {
    const job = await server.runJob({ type: 'extract', corpus, options });
    expect(job.error).toBeNull();
    return { ...job, tasks: Object.fromEntries(job.stages.map(({ name, total }) => [name, total])) };
  };
  const everything = async (corpus) => [
    await server.get(`/v1/corpora/${corpus}/terms/export?select=all&explain=true`),
    await server.list(`/v1/corpora/${corpus}/terms?limit=500`),
    [
      ...(await sql`select n, ngram, frequency, documents from ngrams join corpora on id = corpus_id where name = ${corpus} order by 2`),
    ],
  ];
  const first = { ...exampleFiles, ...drawnCorpus([3, 4]) };
  const added = {
    'a-new-one.txt':
      'A defrost sensor watches the evaporator of the heat pump. Replace a faulty defrost sensor at once.',
  };

  test('an added document is the only one tagged, and the result equals a fresh run', async () => {
    await server.addCorpus('growing', first, 'en');
    await extract('growing');
    const before = await sql`select id, xmin::text from shards order by id`;
    await server.upload('/v1/corpora/growing/documents', { ...first, ...added });
    const job = await extract('growing');
    expect(job.result.newDocuments).toBe(1);
    expect(job.tasks).toMatchObject({
      read: 1,
      tag: 1,
      'find candidates': 1,
      'count n-grams': 0,
      'update n-grams': 1,
    });
    expect((await sql`select id, xmin::text from shards order by id`).slice(0, -1)).toEqual([...before]);

    await server.addCorpus('fresh', { ...added, ...first }, 'en');
    await extract('fresh');
    const fresh = await everything('fresh');
    expect(fresh[0]).toContain('defrost sensor\t');
    expect(await everything('growing')).toEqual(fresh);
  });

  test('small additions store only the n-grams that they change, and are answered as a fresh count is', async () => {
    const index = async (corpus) => {
      const job = await server.runJob({ type: 'index', corpus });
      return job.stages.find(({ name }) => name === 'update n-grams').total > 0;
    };
    const answers = async (corpus) => [
      await server.list(`/v1/corpora/${corpus}/ngrams?limit=400`),
      await server.list(`/v1/corpora/${corpus}/ngrams?n=2&prefix=the%20&limit=3`),
      await server.post(`/v1/corpora/${corpus}/ngrams/lookup`, {
        phrases: ['heat pump', 'defrost sensor', 'valve'],
      }),
    ];
    const blocks = () => sql`
      select b.index_id, count(*)::int, max(b.xmin::text) from ngram_blocks b
      join ngram_indexes i on i.id = index_id join corpora c on c.id = corpus_id where name = 'layers' group by 1 order by 1`;
    const later = { 'later.txt': `The heat pump has a fan. ${'The fan guard is loose. '.repeat(9)}` };
    await server.addCorpus('layers', first, 'en');
    await index('layers');
    const [whole] = await blocks();
    for (const files of [added, later]) {
      await server.upload('/v1/corpora/layers/documents', files);
      expect(await index('layers')).toBe(true);
      expect([...(await blocks())]).toEqual([whole, expect.anything()]);
    }
    await server.addCorpus('counted-whole', { ...first, ...added, ...later }, 'en');
    await index('counted-whole');
    expect(await answers('layers')).toEqual(await answers('counted-whole'));

    await server.upload('/v1/corpora/layers/documents', {
      'much.txt': 'The fan guard rattles. '.repeat(150),
    });
    expect(await index('layers')).toBe(false);
    expect(await blocks()).toHaveLength(1);
  });

  test('added documents rewrite only the candidates that they touch, and rare ones rank as in a fresh run', async () => {
    const options = { commonCandidates: 150, storeRare: 100_000 };
    const later = { 'b.txt': 'Clean the drain hose. A blocked drain hose floods the heat pump.' };
    await server.addCorpus('twice', first, 'en');
    for (const files of [{}, added, later]) {
      if (Object.keys(files).length > 0) await server.upload('/v1/corpora/twice/documents', files);
      expect((await extract('twice', options)).tasks['rank partitions']).toBeGreaterThan(0);
    }
    const [base, update, ...others] = await sql`
      select base_id, extractions.id, sum(length(data))::int as bytes from extractions
      join corpora on corpora.id = corpus_id join candidate_partitions on extraction_id = extractions.id
      where name = 'twice' group by 1, 2 order by 2`;
    expect([update.baseId, others]).toEqual([base.id, []]);
    expect(update.bytes).toBeLessThan(base.bytes / 2);

    await server.addCorpus('at-once', { ...first, ...added, ...later }, 'en');
    await extract('at-once', options);
    expect(await everything('twice')).toEqual(await everything('at-once'));
    const contexts = async (corpus) => {
      const { items } = await server.get(`/v1/corpora/${corpus}/terms?form=heat%20pump`);
      const found = await server.list(`/v1/corpora/${corpus}/terms/${items[0].rank}/contexts`);
      return found.map(({ before, match, after, document }) => `${document}: ${before}${match}${after}`);
    };
    expect(await contexts('twice')).toContain('b.txt: A blocked drain hose floods the heat pump.');
    expect(await contexts('twice')).toEqual(await contexts('at-once'));

    const [{ id }] = await server.list('/v1/corpora/twice/documents');
    const [{ id: twin }] = await server.list('/v1/corpora/at-once/documents');
    await server.delete(`/v1/corpora/twice/documents/${id}`);
    await server.delete(`/v1/corpora/at-once/documents/${twin}`);
    await Promise.all([extract('twice', options), extract('at-once', options)]);
    expect(await everything('twice')).toEqual(await everything('at-once'));
  });

  test('removing a document equals never having added it', async () => {
    const [{ id }] = await server.list('/v1/corpora/fresh/documents');
    await server.delete(`/v1/corpora/fresh/documents/${id}`);
    expect((await extract('fresh')).tasks).toMatchObject({ tag: 0, prune: 1 });
    await server.addCorpus('without', first, 'en');
    await extract('without');
    expect(await everything('fresh')).toEqual(await everything('without'));
  });

  test('other rules or another ranker re-run only the last two stages', async () => {
    const job = await extract('growing', {
      ranker: 'frequency',
      rules: { name: 'r.conf', text: 'CLEAN=FORM::/^heat$/i' },
    });
    expect(Object.keys(job.tasks).filter((name) => job.tasks[name] > 0)).toEqual(['filter', 'rank']);
    const { items } = await server.get('/v1/corpora/growing/terms?limit=50');
    expect(items.map(({ term }) => term)).not.toContain('heat');
    expect(items.map(({ frequency }) => frequency)).toEqual(
      items.map(({ frequency }) => frequency).toSorted((a, b) => b - a),
    );
    expect(await server.get(`/v1/files/${job.result.rulesLog}`)).toBe('heat\tFORM\t^heat$\n');
  });

  test('a text that is split over shards is one document', async () => {
    await server.addCorpus('long', drawnCorpus([1500]), 'en');
    const job = await extract('long');
    expect(job.tasks.tag).toBeGreaterThan(3);
    expect(job.result.texts).toBe(1);
    const [, terms, ngrams] = await everything('long');
    expect(new Set([...terms, ...ngrams].map(({ documents }) => documents))).toEqual(new Set([1]));
  });

  test('with too many candidates the rarest are left out, and the job says so', async () => {
    const job = await extract('growing', { maxCandidates: 200 });
    expect(job.warnings).toEqual([{ file: null, message: expect.stringContaining('fewer than 2 times') }]);
    const terms = await server.list('/v1/corpora/growing/terms');
    expect(Math.min(...terms.map(({ frequency }) => frequency))).toBe(2);
  });
});
