import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { candidateKey, discriminatingWeight, isMaximalNounPhrase } from '../../core/terms/yatea/candidate.ts';
import { fileAt, fileOf } from '../../formats/io/input-file.ts';
import { readText } from '../../formats/io/text/decode.ts';
import { formatRejections } from '../../formats/terms/rules/log.ts';
import { parseRules } from '../../formats/terms/rules/read.ts';
import { exportCandidates } from '../../formats/terms/yatea/export.ts';
import { filterYatea } from '../../formats/terms/yatea/filter.ts';
import { readKnownTerms } from '../../formats/terms/yatea/known-terms.ts';
import { readYatea } from '../../formats/terms/yatea/read.ts';
import { startServer } from '../support/server.ts';
import { sharedData } from '../support/shared-data.ts';

const path = (name) => sharedData('yatea', name);
const content = (name) => readFileSync(path(name), 'utf8');
const rows = (table) =>
  table
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));

async function candidatesIn(file) {
  const candidates = [];
  for await (const candidate of readYatea(file)) candidates.push(candidate);
  return candidates;
}

async function filtered(sample, configuration) {
  let log = '';
  const onBatch = (rejections) => {
    log += formatRejections(rejections);
  };
  const rules = parseRules(await readText(fileAt(path(`filter/${configuration}.conf`))), configuration);
  const xml = await text(filterYatea(fileAt(path(`xml/${sample}-output.xml`)), rules, { onBatch }));
  return { log, candidates: await candidatesIn(fileOf('filtered.xml', xml)) };
}

describe('the filter', () => {
  test.each([
    ['sampleEN', 'default', 121, 2],
    ['sampleEN', 'small', 121, 2],
    ['sampleBio1', 'default', 972, 78],
    ['sampleBio1', 'small', 972, 15],
  ])('on %s, %s.conf rejects those of the unicode column', async (sample, configuration, total, count) => {
    const { candidates } = await filtered(sample, configuration);
    const expected = rows(content(`expected/${sample}.${configuration}.rejected.tsv`)).filter(
      (row) => row[4] === '1',
    );
    const dismissed = candidates.filter(({ isTerm }) => !isTerm).map(({ id }) => id);
    expect([candidates.length, dismissed.length]).toEqual([total, count]);
    expect(dismissed.sort()).toEqual(expected.map(([id]) => id).sort());
  });

  test("gives the original's XML and log", async () => {
    expect(await filtered('sampleEN', 'default')).toEqual({
      log: content('expected/sampleEN.default.log'),
      candidates: await candidatesIn(fileAt(path('expected/sampleEN.default.filtered.xml'))),
    });
  });
});

describe("YaTeA's files", () => {
  test.each([
    ['sampleEN', 120],
    ['sampleEN-testified', 120],
    ['sampleFR', 56],
    ['environment_EN', 2148],
  ])('%s is read, written back without loss, and gives its term list', async (sample, count) => {
    const candidates = await candidatesIn(fileAt(path(`xml/${sample}.yatea.xml`)));
    expect(candidates).toHaveLength(count);
    const written = (format) => text(exportCandidates(format, candidates, sample));
    expect(await candidatesIn(fileOf('again.xml', await written('yatea')))).toEqual(candidates);
    expect(rows(await written('yatea-list')).sort()).toEqual(
      rows(content(`lists/${sample}.termList.txt`)).sort(),
    );
  });

  test('the English bracketings are written as the original writes them', async () => {
    const candidates = readYatea(fileAt(path('xml/sampleEN.yatea.xml')));
    const trees = (table) =>
      new Set(rows(table).map(([tree, form, , lemma, corpus]) => [tree, form, lemma, corpus].join()));
    expect(trees(await text(exportCandidates('yatea-parsed', candidates, 'sampleEN')))).toEqual(
      trees(content('lists/sampleEN.parsedTerms.txt')),
    );
  });

  test('DDW is that of the original', async () => {
    const candidates = await candidatesIn(fileAt(path('xml/environment_EN.yatea.xml')));
    const meanFrequency = candidates.reduce((sum, { frequency }) => sum + frequency, 0) / candidates.length;
    for (const { frequency, occurrences, weights } of candidates) {
      const documents = new Set(occurrences.map(({ document }) => document)).size;
      expect(discriminatingWeight({ frequency, documents }, { meanFrequency, documents: 2 })).toBeCloseTo(
        weights.get('DDW'),
        8,
      );
    }
  });

  test('testified terms are read', async () => {
    expect(await readKnownTerms(fileAt(path('ttg/testified_terms.txt')))).toEqual(['spore coat']);
  });
});

test('extraction places and brackets candidates as the original does', async () => {
  const server = await startServer();
  const known = ['--known', path('ttg/testified_terms.txt')];
  const { stdout } = await server.termloom([
    'extract',
    path('ttg/sampleEN.ttg'),
    '--all',
    '--format',
    'yatea',
    ...known,
  ]);
  const ours = await candidatesIn(fileOf('ours.xml', stdout));
  const theirs = await candidatesIn(fileAt(path('xml/sampleEN-testified.yatea.xml')));
  for (const key of [
    'transcription factors~NN NNS~transcription factor',
    'spore coat proteins~JJ NN NNS~spore coat protein',
  ]) {
    const [mine, original] = [ours, theirs].map((all) => {
      const candidate = all.find((one) => candidateKey(one) === key);
      const formOf = (id) => all.find((one) => one.id === id).form;
      const { head, modifier, position } = candidate.analysis;
      const places = candidate.occurrences.map(({ document, sentence, start, end }) => [
        document,
        sentence,
        start,
        end,
      ]);
      return { parts: [candidate.head, head, modifier].map(formOf), position, places };
    });
    expect(mine).toEqual({ ...original, places: expect.arrayContaining(original.places) });
  }
  expect(ours.some(isMaximalNounPhrase)).toBe(true);
});
