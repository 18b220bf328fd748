import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fileOf } from '../../formats/io/input-file.ts';
import { readYatea } from '../../formats/terms/yatea/read.ts';
import { scratchFolder, termloom } from '../support/command.ts';
import { startServer } from '../support/server.ts';

const server = await startServer({ env: { TERMLOOM_SHARD_TOKENS: '100' } });
const paragraph = 'The heat pump feeds a buffer tank. Heat pumps need a heat pump controller.\n\n';
const cwd = scratchFolder({
  'texts/a.txt': paragraph.repeat(20),
  'texts/b.txt': 'A buffer tank stores water for the heat pump.',
  'terms.csv': 'note;term\n;heat pump\n;pump\nold;flue\n',
  'rules.conf': '# tanks\nCLEAN=LEMMA::/TANK$/i',
});
const run = (line) => server.termloom(line.split(' '), { cwd });
const local = (line) => termloom(line.split(' '), { cwd });

describe('stored lists', () => {
  test('a list is stored, completed, searched, marked, replaced and deleted', async () => {
    const list = { name: 'cells', language: 'en', terms: ['cell', 'Cell wall', 'cell', 'éther'] };
    const path = '/v1/term-lists/cells';
    expect(await server.post('/v1/term-lists', list)).toMatchObject({ terms: 3 });
    expect((await server.request('POST', '/v1/term-lists', list)).status).toBe(409);
    expect(await server.list(`${path}/terms?limit=2`)).toEqual([
      { term: 'cell' },
      { term: 'Cell wall' },
      { term: 'éther' },
    ]);
    expect((await server.get(`${path}/completions?prefix=ET`)).items).toEqual([{ term: 'éther' }]);
    expect(
      (await server.post(`${path}/search`, { queries: ['cell walls'], match: 'tag,ci-first' })).items,
    ).toMatchObject([
      { entry: 'Cell wall', mismatches: 1 },
      { entry: 'cell', mismatches: 0 },
    ]);
    expect((await server.request('POST', `${path}/search`, { queries: ['a'], match: 'fuzzy' })).status).toBe(
      400,
    );
    expect(
      (await server.post(`${path}/marks`, { text: 'Two cell walls broke.', by: 'lemma' })).items,
    ).toEqual([{ term: 'Cell wall', text: 'cell walls', start: 4, end: 14 }]);

    await server.post('/v1/term-lists', { name: 'cells', terms: ['ethanol'], replace: true });
    expect((await server.get(`${path}/completions?prefix=ET`)).items).toEqual([{ term: 'ethanol' }]);
    expect((await server.request('POST', `${path}/marks`, { text: 'a', by: 'lemma' })).status).toBe(409);
    await server.delete(path);
    expect((await server.request('GET', `${path}/completions?prefix=a`)).status).toBe(404);
  });

  test('the command answers alike from a file, a saved tree and a stored list', async () => {
    await run('lookup add heating terms.csv --lang en');
    await local('lookup save terms.csv --out terms.map');
    for (const [query, part] of [
      ['lookup PUMP -i --match contains', 'PUMP\theat pump\t4\t4\t5\t9\n'],
      ['lookup mark texts/b.txt --by lemma --lang en', 'texts/b.txt\t35\t44\theat pump\theat pump\n'],
    ]) {
      const { stdout } = await run(`${query} --list heating`);
      expect(stdout).toContain(part);
      expect((await local(`${query} --terms terms.map`)).stdout).toBe(stdout);
    }
  });
});

describe('a stored corpus in several shards', () => {
  test('rules filter its terms, with a log, and each term has its structure', async () => {
    const { stdout, stderr } = await run(
      'extract texts --corpus heating --lang en --all --rules rules.conf --rules-log log.tsv',
    );
    expect(stdout).not.toMatch(/^buffer tank\t/m);
    expect(stderr).toContain('line 2');
    expect(readFileSync(join(cwd, 'log.tsv'), 'utf8')).toContain('buffer tank\tLEMMA\tTANK$\n');
    const [term] = await server.list('/v1/corpora/heating/terms?form=heat%20pump%20controller');
    expect(term.structure).toMatchObject({
      head: { text: 'controller' },
      modifier: { head: { text: 'pump' } },
    });
    expect(term.broader).toMatchObject([{ term: 'controller' }]);
  });

  test("YaTeA's XML numbers documents and sentences across shards, and every id resolves", async () => {
    const candidates = new Map();
    for await (const one of readYatea(
      fileOf('xml', await server.get('/v1/corpora/heating/terms/yatea?select=all')),
    )) {
      candidates.set(one.id, one);
    }
    const { occurrences, analysis } = [...candidates.values()].find(({ form }) => form === 'heat pump');
    expect(occurrences.slice(-3)).toEqual([
      { document: 0, sentence: 38, start: 4, end: 13, isMaximal: expect.any(Boolean) },
      { document: 0, sentence: 39, start: 18, end: 27, isMaximal: false },
      { document: 1, sentence: 0, start: 35, end: 44, isMaximal: true },
    ]);
    expect(candidates.get(analysis.head).form).toBe('pump');
    const ids = [...candidates.values()].flatMap((one) => [
      one.head,
      one.analysis?.head,
      one.analysis?.modifier,
    ]);
    expect(ids.filter((id) => id !== undefined && !candidates.has(id))).toEqual([]);
  });

  test('adequacy reports used, unused and missing terms, and leaves the ranking alone', async () => {
    const before = await server.get('/v1/corpora/heating/ranking');
    const report = JSON.parse(
      (await run('adequacy --corpus heating --terms terms.csv --format json')).stdout,
    );
    expect(report.used).toEqual([
      { term: 'heat pump', frequency: 61 },
      { term: 'pump', frequency: 61 },
    ]);
    expect(report.unused).toEqual(['flue']);
    expect(report.measures.coverage).toBe(122 / 289);
    expect(report.missing).toContainEqual({ term: 'buffer tank', frequency: 21 });
    expect(report.missing.map(({ term }) => term)).not.toContain('heat pump');
    expect(await server.get('/v1/corpora/heating/ranking')).toEqual(before);

    const options = { list: 'heating', by: 'form', missing: 0 };
    const { result } = await server.runJob({ type: 'adequacy', corpus: 'heating', options });
    expect(result).toMatchObject({ used: [{ frequency: 41 }, { frequency: 41 }], missing: [] });
  });
});
