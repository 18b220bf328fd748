import { expect, test } from 'vitest';
import { fallbackAnalyser } from '../../core/tagging/fallback.ts';
import { TokenStreamBuilder } from '../../core/text/token-stream.ts';
import { connect } from '../../db/client.ts';
import { saveStream } from '../../db/corpora/shards.ts';
import { startServer } from '../support/server.ts';
import { atEnd } from '../support/services.ts';

const TEXT = 'La pompa di calore è spenta.\nLe pompe di calore sono accese.';

test('a corpus that was indexed before its language had a tagger is tagged by the next job, once', async () => {
  const server = await startServer();
  const sql = connect(server.env.DATABASE_URL, 'tests', 1);
  atEnd(() => sql.end());
  const liveShards = () => sql`select id, document_ids from shards where state = 'live'`;
  const tags = () => server.get('/v1/corpora/pompe/conllu');

  await server.post('/v1/corpora', { name: 'pompe', language: 'it' });
  await server.upload('/v1/corpora/pompe/documents', { 'a.txt': TEXT });
  await server.runJob({ type: 'index', corpus: 'pompe' });
  const tagged = await tags();
  const [{ id, documentIds }] = await liveShards();
  const guessed = new TokenStreamBuilder().add(documentIds[0], 0, fallbackAnalyser('it').analyse(TEXT));
  await saveStream(sql, id, guessed.build(), true);
  expect(await tags()).not.toBe(tagged);

  expect(await server.runJob({ type: 'extract', corpus: 'pompe' })).toMatchObject({ status: 'completed' });
  expect(await tags()).toBe(tagged);
  const { items } = await server.get('/v1/corpora/pompe/terms');
  expect(items).toContainEqual(expect.objectContaining({ term: 'pompa di calore', frequency: 2 }));

  const once = await liveShards();
  await server.runJob({ type: 'index', corpus: 'pompe' });
  expect([...(await liveShards())]).toEqual([...once]);
});
