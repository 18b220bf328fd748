import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { add, intersect, reprob, restrictDomain, subtractDomain } from '../../core/dictionaries/algebra.ts';
import { compose } from '../../core/dictionaries/compose.ts';
import { conceptSets } from '../../core/dictionaries/concept-sets.ts';
import { filter, keepMutual } from '../../core/dictionaries/filter.ts';
import { lowercase } from '../../core/dictionaries/lowercase.ts';
import { tokenCount } from '../../core/dictionaries/ptd.ts';
import { compare, statistics } from '../../core/dictionaries/statistics.ts';
import { wordPairs } from '../../core/dictionaries/word-pairs.ts';
import { readPtd } from '../../formats/dictionaries/read.ts';
import { fileAt } from '../../formats/io/input-file.ts';
import { scratchFolder, termloom } from '../support/command.ts';
import { expectSamePtd, parsePtd, ptdOf } from '../support/ptd.ts';
import { sharedData } from '../support/shared-data.ts';

const cases = JSON.parse(readFileSync(sharedData('ptd', 'expected.json'), 'utf8'));
const load = (path) => readPtd(fileAt(sharedData('ptd', path)));
const sortedLines = (text) => text.trimEnd().split('\n').sort();
const sortedRecords = (records) =>
  records.map((record) => JSON.stringify(Object.entries(record).sort())).sort();

function expectDictionary(actual, words) {
  const entries = Object.entries(words).map(([word, { count, trans }]) => [word, [count, trans]]);
  expectSamePtd(actual, ptdOf(Object.fromEntries(entries)), 1e-6);
}

/** What the command prints for a case, whose options are named as its flags are. */
async function printed({ op, inputs, options: { pattern, ...options } }, before = [], after = []) {
  const flags = Object.entries(options).map(([name, value]) =>
    value === true ? `-${name}` : `-${name}=${value}`,
  );
  const args = [op, ...flags, ...before, ...(pattern ? [pattern] : []), ...inputs, ...after];
  const { status, stdout, stderr } = await termloom(args, { bin: 'nat-ptd', cwd: sharedData('ptd') });
  expect(status, stderr).toBe(0);
  return stdout;
}

const yields =
  (operation) =>
  (ptds, expected, { options }) =>
    expectDictionary(operation(ptds, options), expected);
const folds = (operation) => yields((ptds) => ptds.reduce((a, b) => operation(a, b)));

const CHECKS = {
  load: yields(([ptd]) => ptd),
  add: folds(add),
  intersect: folds(intersect),
  compose: folds(compose),
  reprob: yields(([ptd]) => reprob(ptd)),
  lowercase: yields(([ptd]) => lowercase(ptd)),
  subtractDomain: yields(([ptd, other], { words }) => subtractDomain(ptd, other ?? new Set(words))),
  restrictDomain: yields(([ptd, other], { words }) => restrictDomain(ptd, other ?? new Set(words))),
  async stats([ptd], { values, stdout }, example) {
    expect(statistics(ptd)).toEqual({
      entries: values.count,
      tokens: values.size,
      meanTranslations: values.avgTransNr,
      minOccurrences: values.occMin,
      rarestWord: values.occMinWord,
      maxOccurrences: values.occMax,
      commonestWord: values.occMaxWord,
      totalOccurrences: values.occTotal,
      meanOccurrences: values.avgOcc,
      minBestProbability: values.probMin,
      maxBestProbability: values.probMax,
      meanBestProbability: expect.closeTo(values.avgBestTrans, 6),
    });
    expect(await printed(example)).toBe(stdout);
  },
  async compare(ptds, expected, example) {
    expect(compare(...ptds)).toEqual(expected);
    // The original miscounts these two rows, which are 0 in every case.
    const corrected = example.original.stdout.replace(
      /(sharing translations(?: and order)? ->).*/g,
      '$1        0 ( 0.00%)',
    );
    expect(await printed(example)).toBe(corrected);
  },
  async grep(_, expected, example) {
    if (example.options.compact) expect(await printed(example)).toBe(expected.stdout);
    else expectDictionary(await parsePtd(await printed(example)), expected);
  },
  async filter(ptds, expected, example) {
    const folder = scratchFolder();
    const outputs = ptds.map((_, i) => join(folder, `${i}.dmp`));
    await printed(example, [`-o=${outputs}`]);
    for (const [i, words] of [expected].flat().entries())
      expectDictionary(await readPtd(fileAt(outputs[i])), words);
  },
  ucts(ptds, { anyOf }, { options: { m, M, p, P } }) {
    const sets = conceptSets(...ptds, {
      minCount: m,
      maxCount: M,
      minProbability: p,
      minInverseProbability: P,
    });
    const records = sets.map(({ source, target, rank }) => ({
      l: source.sort(),
      r: target.sort(),
      rank: +rank.toFixed(6),
    }));
    expect(anyOf.map(sortedRecords)).toContainEqual(sortedRecords(records));
  },
  async bws(ptds, { records, stdoutSorted }, example) {
    const [tl, tr] = ptds.map(tokenCount);
    const pairs = wordPairs(...ptds, { minCount: example.options.m, minProbability: example.options.p });
    const actual = pairs.map(({ source: l, target: r, rank, sourceCount: cl, targetCount: cr }) => ({
      l,
      r,
      rank,
      cl,
      cr,
      tl,
      tr,
    }));
    expect(sortedRecords(actual)).toEqual(sortedRecords(records));
    expect(sortedLines(await printed(example, ['-r=1']))).toEqual(stdoutSorted);
  },
  toTSV: async (_, expected, example) =>
    expect(sortedLines(await printed(example, [], ['-']))).toEqual(expected.linesSorted),
  toDmp: async (_, expected, example) => expect(await printed(example, [], ['-'])).toBe(expected.text),
};

test('there are 70 reference cases', () => {
  expect(cases).toHaveLength(70);
});

test.each(cases)('$id', async (example) => {
  await CHECKS[example.op](
    await Promise.all(example.inputs.map(load)),
    example.corrected ?? example.original,
    example,
  );
});

test.each(['sqlite', 'dmp.bz2', 'dmp.xz'])("the original's .%s file is read", async (ending) => {
  expectSamePtd(await load(`cases/pt-en.${ending}`), await load('cases/pt-en.dmp'));
});

test('a truncated dump is refused with its place', async () => {
  await expect(load('cases/broken-truncated.dmp')).rejects.toThrow(
    /broken-truncated\.dmp:2:54: the file ends/,
  );
});

test("StarDict's index is the original's, byte for byte", async () => {
  const folder = scratchFolder();
  await printed({ op: 'toStarDict', inputs: ['cases/pt-en.dmp', 'sd'], options: { m: 0.2, d: folder } });
  expect(readFileSync(join(folder, 'sd/sd.idx'))).toEqual(
    readFileSync(sharedData('ptd/cases/stardict/sd.idx')),
  );
});

test("the figures of the aligner's output are the original's", async () => {
  const pair = await Promise.all(
    ['pt-en', 'en-pt'].map((name) => load(`aligner-output/abstracts.${name}.dmp`)),
  );
  expect(pair.map((ptd) => [ptd.size, tokenCount(ptd)])).toEqual([
    [2466, 12578],
    [2128, 11344],
  ]);
  expect(wordPairs(...pair)).toHaveLength(252);
  // The original takes "â" for a symbol, so it is imitated here.
  const withoutCircumflex = (ptd) => subtractDomain(filter(ptd), { has: (word) => /[âÂ]/.test(word) });
  const [forward, backward] = pair.map(withoutCircumflex);
  expect([keepMutual(forward, backward).size, keepMutual(backward, forward).size]).toEqual([1140, 1039]);
});
