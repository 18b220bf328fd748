import { expect, test } from 'vitest';
import { scratchFolder, termloom } from '../support/command.ts';
import { startServer } from '../support/server.ts';

const server = await startServer({ env: { TERMLOOM_SHARD_TOKENS: '500' } });

test('a stored corpus gives the same CoNLL-U as its files, however it was cut into shards', async () => {
  const folder = scratchFolder({
    'a.txt': Array.from({ length: 200 }, (_, i) => `Blade ${i} turns the main shaft.\n`).join(''),
    'b.txt': 'The brakes failed.',
  });
  const stored = await server.termloom(['tag', folder, '--corpus', 'wind', '--lang', 'en']);
  const direct = await termloom(['tag', folder, '--lang', 'en']);
  const withoutFolders = ({ stdout }) => stdout.replace(/(?<=^# newdoc id = ).*[/\\]/gm, '');
  expect(withoutFolders(stored)).toContain('# newdoc id = b.txt\n# sent_id = 201\n');
  expect(withoutFolders(stored)).toBe(withoutFolders(direct));
});

test('a corpus that was never indexed has no CoNLL-U', async () => {
  await server.post('/v1/corpora', { name: 'empty' });
  expect((await server.request('GET', '/v1/corpora/empty/conllu')).status).toBe(409);
});
