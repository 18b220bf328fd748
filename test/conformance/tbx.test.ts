import { spawnSync } from 'node:child_process';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { exportEntries } from '../../formats/exports/entries.ts';
import { fileAt } from '../../formats/io/input-file.ts';
import { readTermbase } from '../../formats/termbases/read.ts';
import { sharedData } from '../support/shared-data.ts';
import { comparable, exportedBytes, readBack, stored } from '../support/termbases.ts';

const entriesIn = async (...path) => (await readTermbase(fileAt(sharedData(...path)))).entries;
const concepts = async (path) =>
  (await entriesIn('tbx', path)).map(({ sections }) =>
    sections.map(({ language, terms }) => ({ language, terms: terms.map(({ text }) => text) })),
  );

test('reads the 2008 sample', async () => {
  const sample = await concepts('v2-2008/TBX-basic-sample.tbx');
  expect([sample.length, sample.flat().flatMap(({ terms }) => terms).length]).toEqual([5, 13]);
});

test('reads the same 2019 glossary in both styles and all three dialects', async () => {
  const basic = await concepts('v3-2019/basic-dca.tbx');
  expect(basic).toHaveLength(45);
  expect(await concepts('v3-2019/basic-dct.tbx')).toEqual(basic);
  const termsOf = (entries) =>
    entries
      .flat()
      .flatMap(({ terms }) => terms)
      .sort();
  for (const dialect of ['min', 'core'])
    expect(termsOf(await concepts(`v3-2019/${dialect}-dca.tbx`))).toEqual(termsOf(basic));
});

test.each([
  ['tbx', '--relaxng', 'v3-2019/TBXcoreStructV03.rng'],
  ['tbx2008', '--dtdvalid', 'v2-2008/TBXcoreStructV02.dtd'],
])('%s exports are valid', async (format, flag, schema) => {
  const english = [
    { text: '<b>R&D</b>\x01', partOfSpeech: 'properNoun', context: 'In ]]> use.' },
    { text: 'research' },
  ];
  const entries = [
    {
      note: 'A note',
      sections: [
        { language: 'en', definition: 'What it means', terms: english },
        { language: 'fr-CA', terms: [{ text: 'recherche', partOfSpeech: 'noun' }] },
      ],
    },
    {
      sections: [
        { language: 'en', terms: [{ text: 'rotor' }] },
        { language: 'fr', terms: [] },
      ],
    },
  ];
  const input = await text(exportEntries(format, entries, { title: 'Wind & sun', language: 'en' }));
  const rich = await entriesIn('tbx', 'v3-2019/basic-dca.tbx');
  for (const xml of [input, await exportedBytes(stored(rich), { format })]) {
    const { status, stderr } = spawnSync(
      'xmllint',
      ['--noout', '--nonet', flag, sharedData('tbx', schema), '-'],
      { input: xml, encoding: 'utf8' },
    );
    expect(status, stderr).toBe(0);
  }
});

test.each([
  ['tbx/v2-2008/TBX-basic-sample.tbx', 5],
  ['tbx/v2-2008/good.tbx', 2],
  ['tbx/v2-2008/min.tbx', 2],
  ...['basic-dca', 'basic-dct', 'min-dca', 'core-dca'].map((name) => [`tbx/v3-2019/${name}.tbx`, 45]),
  ...['fr', 'pt-BR'].flatMap((tag) =>
    ['google', 'facebook'].map((by) => [`term-use/tico19/en-${tag}.${by}.csv`, 250]),
  ),
])('%s comes back whole through TBX and XLSX', async (path, least) => {
  const entries = stored(await entriesIn(path));
  expect(entries.length).toBeGreaterThanOrEqual(least);
  for (const format of ['tbx', 'tbx2008', 'xlsx'])
    expect(await readBack(entries, format), format).toEqual(comparable(entries));
});
