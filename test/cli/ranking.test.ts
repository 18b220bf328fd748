import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../formats/io/package-path.ts';
import { scratchFolder, termloom } from '../support/command.ts';
import { EXAMPLE_CORPUS } from '../support/corpus.ts';
import { startServer } from '../support/server.ts';

const gold = packagePath('examples', 'terms.txt');
const server = await startServer();

test('a ranker trained on a gold list ranks that list higher', async () => {
  const ranker = join(scratchFolder(), 'ranker.json');
  const training = await termloom([
    'ranker',
    'train',
    '--texts',
    EXAMPLE_CORPUS,
    '--gold',
    gold,
    '--out',
    ranker,
  ]);
  expect(training.status, training.stderr).toBe(0);
  const averagePrecision = async (...flags) => {
    const list = await server.termloom(['extract', EXAMPLE_CORPUS, '--forms', '--all', ...flags]);
    const scores = await termloom(['evaluate', '-', gold, '--format', 'json'], { input: list.stdout });
    return JSON.parse(scores.stdout).find(({ measure }) => measure === 'average-precision').value;
  };
  expect(await averagePrecision('--ranker', ranker)).toBeGreaterThan(await averagePrecision());
});

test('a file that is no ranker is named', async () => {
  const { status, stderr } = await server.termloom(['extract', EXAMPLE_CORPUS, '--ranker', gold]);
  expect(status).toBe(1);
  expect(stderr).toMatch(/^termloom: .*terms\.txt: .*ranker/);
});
