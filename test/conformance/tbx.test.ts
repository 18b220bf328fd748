import { spawnSync } from 'node:child_process';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { exportEntries } from '../../formats/exports/entries.ts';
import { fileAt } from '../../formats/io/input-file.ts';
import { readTbx } from '../../formats/terms/tbx.ts';
import { collect } from '../support/reading.ts';
import { sharedData } from '../support/shared-data.ts';

const concepts = (path) => collect(readTbx(fileAt(sharedData('tbx', path))));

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
    { text: '<b>R&D</b>\x01', partOfSpeech: 'PROPN', context: 'In ]]> use.' },
    { text: 'research' },
  ];
  const entries = [
    {
      note: 'A note',
      sections: [
        { language: 'en', definition: 'What it means', terms: english },
        { language: 'fr-CA', terms: [{ text: 'recherche', partOfSpeech: 'NOUN' }] },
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
  const { status, stderr } = spawnSync(
    'xmllint',
    ['--noout', '--nonet', flag, sharedData('tbx', schema), '-'],
    { input, encoding: 'utf8' },
  );
  expect(status, stderr).toBe(0);
});
