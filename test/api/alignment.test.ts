import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readPtd } from '../../formats/dictionaries/read.ts';
import { fileAt } from '../../formats/io/input-file.ts';
import { scratchFolder } from '../support/command.ts';
import { inventedPairs, inventedWord, tmx } from '../support/parallel-text.ts';
import { startServer, startWorker } from '../support/server.ts';

// The invented pairs make about ten shards of this size, and so two partitions.
const server = await startServer({ env: { TERMLOOM_SHARD_TOKENS: '400' } });

const PAIRS = inventedPairs(600);
const lines = (make) => `${PAIRS.map(make).join('\n')}\n`;

test('many shards give the true links, and the same bytes with one worker as with two', async () => {
  const cwd = scratchFolder({
    'text.en': lines(({ source }) => source.join(' ')),
    'text.fr': lines(({ target }) => target.join(' ')),
  });
  async function run(out) {
    const { status, stderr } = await server.termloom(
      ['align', 'text.en', 'text.fr', '--rounds', '2', '--out', out, '--links', `${out}/links`],
      { cwd },
    );
    expect([status, stderr]).toEqual([0, expect.stringContaining('Aligned 600 pairs (en → fr).')]);
    return ['links', 'source-target.dmp', 'target-source.dmp'].map((name) =>
      readFileSync(join(cwd, out, name), 'utf8'),
    );
  }
  const alone = await run('one');
  const worker = await startWorker(server.env);
  expect(await run('two')).toEqual(alone);
  await worker.stop();

  expect(alone[0]).toBe(lines(({ links }) => links));
  const reverse = await readPtd(fileAt(join(cwd, 'one', 'target-source.dmp')));
  expect([...reverse.get(inventedWord(1, 9)).translations]).toEqual([[inventedWord(0, 9), 1]]);
  expect(await server.list('/v1/dictionaries')).toEqual([]);
});

test('skipped pairs are counted and keep their lines', async () => {
  const input = 'red car|||red carro\n|||x\ny|||\na b c d e|||f\nOpen %s now|||Open %s now\n';
  const cwd = scratchFolder();
  const { stdout, stderr } = await server.termloom(
    ['align', '-', '--max-length', '4', '--tokens', 'tokens'],
    { input, cwd },
  );
  expect(stdout).toBe('0-0 1-1\n\n\n\n0-0 1-1\n');
  expect(stderr).toContain('skipped 1 empty, 1 untranslated, 1 over --max-length');
  expect(readFileSync(join(cwd, 'tokens'), 'utf8').split('\n')[4]).toBe('open now ||| open now');
});

test('a job stores both dictionaries, and bad files are named while the rest go on', async () => {
  const memory = tmx([
    { en: 'cat', pt: 'gato' },
    { en: 'dog', pt: 'cão' },
    { en: 'lost', pt: 'perdido' },
  ]);
  await server.addCorpus('pets', {
    'cut.tmx': memory.slice(0, memory.indexOf('perdido')),
    'german.tmx': tmx([{ en: 'cat', de: 'Katze' }]),
    'notes.txt': 'Just a note.',
  });
  const job = await server.runJob({ type: 'align', corpus: 'pets' });
  expect(job.result).toMatchObject({
    pairs: 2,
    dictionaries: [{ name: 'pets.en-pt' }, { name: 'pets.pt-en' }],
  });
  expect(job.warnings.map(({ file, message }) => `${file} ${message.split(':')[0]}`).sort()).toEqual([
    'cut.tmx cut short after unit 2',
    'german.tmx skipped',
    'notes.txt skipped',
  ]);
  expect(await server.get('/v1/dictionaries/pets.pt-en/export?format=dmp')).toMatch(/cão.*dog/s);
  expect((await server.runJob({ type: 'align', corpus: 'pets' })).status).toBe('completed');
});

test.each([
  [['a', 'b'], 1, 'a: has 2 lines, but b has 1'],
  [['c'], 1, 'there is no pair to align: 0 empty, 1 untranslated'],
  [['a', '--source', 'klingon!'], 2, 'is not a language code'],
])('align %j is refused', async (args, status, message) => {
  const cwd = scratchFolder({ a: 'one\ntwo\n', b: 'um\n', c: 'one |||\n' });
  expect(await server.termloom(['align', ...args], { cwd })).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
