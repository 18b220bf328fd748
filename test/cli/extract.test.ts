import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratchFolder, termloom } from '../support/command.ts';
import { EXAMPLE_CORPUS } from '../support/corpus.ts';
import { startServer } from '../support/server.ts';
import { freePort, inspect } from '../support/services.ts';

const server = await startServer();
const rowsOf = (tsv) =>
  tsv
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'));
const folder = scratchFolder({
  'blank.txt': ' \n\n',
  'a.ttg':
    'Spore\tNN\tspore\ncoats\tNNS\tcoat\nthicken\tVVP\tthicken\n.\tSENT\t.\nThe\tDT\tthe\nspore\tNN\tspore\ncoat\tNN\tcoat\n.\tSENT\t.\n',
  'b.conllu':
    '# text = Spore coats crack\n1\tSpore\tspore\tNOUN\t_\t_\t_\t_\t_\t_\n2\tcoats\tcoat\tNOUN\t_\t_\t_\t_\t_\t_\n3\tcrack\tcrack\tVERB\t_\t_\t_\t_\t_\t_\n\n',
});
mkdirSync(join(folder, 'nothing'));

describe('extract', () => {
  test('prints TSV, and without --corpus leaves nothing stored', async () => {
    const { status, stdout, stderr } = await server.termloom(['extract', EXAMPLE_CORPUS, '--top', '15']);
    const [header, ...rows] = rowsOf(stdout);
    expect({ status, rows: rows.length }).toEqual({ status: 0, rows: 15 });
    expect(header.slice(0, 4)).toEqual(['term', 'score', 'frequency', 'documents']);
    expect(rows.find(([term]) => term === 'heat pump').slice(2, 4)).toEqual(['16', '3']);
    expect(stderr).toMatch(/^Ranked [\d,]+ candidates from [\d,]+ words of English in 3 texts/);
    const [left] = await inspect(server.env.DATABASE_URL)`
      select (select count(*) from corpora) + (select count(*) from blob_chunks) + (select count(*) from jobs) as rows`;
    expect(left.rows).toBe(0);
  });

  test('takes TreeTagger and CoNLL-U together, by term or by form', async () => {
    const counts = async (...flags) => {
      const { stdout } = await server.termloom([
        'extract',
        join(folder, 'a.ttg'),
        join(folder, 'b.conllu'),
        '--lang',
        'en',
        '--all',
        ...flags,
      ]);
      return rowsOf(stdout)
        .filter(([term]) => term.includes(' '))
        .map(([term, , ...rest]) => [term, ...rest.slice(0, 2)])
        .sort();
    };
    expect(await counts()).toEqual([['spore coat', '3', '2']]);
    expect(await counts('--forms')).toEqual([
      ['spore coat', '1', '1'],
      ['spore coats', '2', '2'],
    ]);
  });

  test('works on a stored corpus, and writes the format of the ending', async () => {
    expect((await server.termloom(['index', EXAMPLE_CORPUS, '--corpus', 'pumps'])).stderr).toContain(
      'Indexed 3 new documents',
    );
    const out = join(folder, 'terms.csv');
    expect(await server.termloom(['extract', '--corpus', 'pumps', '--out', out, '--quiet'])).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
    expect(readFileSync(out, 'utf8')).toMatch(/^\ufeffterm,score,frequency,documents/);
    expect(rowsOf((await server.termloom(['corpora'])).stdout)[1].slice(0, 3)).toEqual(['pumps', 'en', '3']);
    expect(rowsOf((await server.termloom(['jobs'])).stdout).map((row) => row.slice(1, 4).join())).toEqual([
      'type,corpus,status',
      'extract,pumps,completed',
      'index,pumps,completed',
    ]);
  });

  test("goes straight to a cluster's database, and leaves the work to its workers", async () => {
    const tasksDone = () => server.logs().filter((line) => line.msg === 'task done').length;
    const before = tasksDone();
    const { stdout } = await termloom(['extract', '--corpus', 'pumps', '--top', '1', '--format', 'json'], {
      env: server.env,
    });
    expect(JSON.parse(stdout)).toHaveLength(1);
    expect(tasksDone()).toBe(before + 2);
  });
});

const closed = await freePort();
const remote = ['--server', server.url];

test.each([
  [['extract', 'no-such-folder'], {}, 1, 'no-such-folder: no such file or folder'],
  [['extract', join(folder, 'nothing')], {}, 1, 'nothing: holds no files'],
  [['extract'], {}, 2, 'name files or folders'],
  [['extract', EXAMPLE_CORPUS, '--top', 'ten'], {}, 2, 'whole number'],
  [['extract', EXAMPLE_CORPUS, '--lang', 'xx1'], {}, 2, 'not a language code'],
  [['extract', EXAMPLE_CORPUS, '--format', 'doc'], {}, 2, 'cannot write the format'],
  [['extract', '--corpus', 'nowhere', ...remote], {}, 1, 'there is no corpus named "nowhere"'],
  [['extract', '--corpus', 'pumps', '--lang', 'fr', ...remote], {}, 2, 'is in en, not fr'],
  [
    ['corpora', '--server', `http://127.0.0.1:${closed}`],
    {},
    1,
    `cannot reach the server at http://127.0.0.1:${closed}`,
  ],
  [
    ['corpora'],
    { DATABASE_URL: `postgres://me:hunter2@127.0.0.1:${closed}/x` },
    1,
    `cannot use Postgres at 127.0.0.1:${closed}`,
  ],
  [
    ['worker'],
    { ...server.env, REDIS_URL: `redis://:hunter2@127.0.0.1:${closed}` },
    1,
    `cannot reach Redis at 127.0.0.1:${closed}`,
  ],
  [['worker'], { DATABASE_URL: 'mysql://me:hunter2@db' }, 2, 'DATABASE_URL must be a URL'],
  [['worker'], { REDIS_URL: 'redis://127.0.0.1' }, 2, 'DATABASE_URL is not'],
  [['serve'], { TERMLOOM_SHARD_TOKENS: 'many' }, 2, 'TERMLOOM_SHARD_TOKENS must be a whole number'],
  [['serve', '--port', new URL(server.url).port], server.env, 1, 'the port is in use'],
])('mistake %# gets one clear line', async (args, env, status, message) => {
  const result = await termloom(args, {
    env: { TERMLOOM_HOME: join(folder, 'home'), TERMLOOM_LOG_LEVEL: 'silent', ...env },
  });
  expect(result).toEqual({ status, stdout: '', stderr: expect.stringContaining(message) });
  expect(result.stderr.trimEnd().split('\n')).toHaveLength(1);
  expect(result.stderr).not.toContain('hunter2');
});

test('a corpus without words is refused', async () => {
  const { status, stderr } = await server.termloom(['extract', join(folder, 'blank.txt')]);
  expect(status).toBe(1);
  expect(stderr).toMatch(/termloom: the corpus is empty: no document holds readable text\n$/);
});
