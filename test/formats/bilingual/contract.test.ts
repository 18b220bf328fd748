// What every format of parallel text must do. Each format's own oddities are in the files beside this one.
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../core/errors.ts';
import { UNIT_FORMATS } from '../../../formats/bilingual/recognise.ts';
import { readDocument } from '../../../formats/documents/read.ts';
import { STRING_FORMATS } from '../../../formats/strings/recognise.ts';
import { readParallel, WRITERS } from '../../support/parallel-files.ts';
import { readPassages } from '../../support/tagged-text.ts';

const PAIRS = [
  ['Clean the oil filter.', 'Nettoyez le filtre à huile.'],
  ['Say "yes"; 1 < 2 & C:\\new', "L'été: «oui», 1 < 2 & C:\\new"],
  ['The pump 泵 is at #1, a = b', 'La pompe насос 𝒳 est là'],
  ['The tank is full.', 'Le réservoir est plein.'],
];
const EXPECTED = PAIRS.map((pair) => pair.join('|'));
const LANGUAGES = { source: 'en', target: 'fr' };

const changed = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [name, change(content)]));

test('every format is put through these tests', () => {
  const names = [...UNIT_FORMATS, ...STRING_FORMATS].map(({ name }) => name);
  expect(Object.keys(WRITERS)).toEqual(expect.arrayContaining(names));
});

describe.each(Object.entries(WRITERS))('%s', (name, write) => {
  test('gives back its pairs, with their escapes undone', async () => {
    expect(await readParallel(await write(PAIRS), LANGUAGES)).toMatchObject({
      pairs: EXPECTED,
      warnings: [],
    });
  });

  test.skipIf(name === 'source ||| target')('tells its languages, and can be read backwards', async () => {
    const files = await write(PAIRS);
    expect(await readParallel(files)).toMatchObject({
      pairs: EXPECTED,
      languages: { 1: expect.stringMatching(/^fr/i) },
    });
    const { pairs } = await readParallel(files, { source: 'fr', target: 'en' });
    expect(pairs.sort()).toEqual(PAIRS.map(([a, b]) => `${b}|${a}`).sort());
  });

  test('may be compressed, and saved as Windows saves text', async () => {
    const saved = (content) =>
      typeof content === 'string'
        ? Buffer.from(`\ufeff${content.replaceAll('\n', '\r\n')}`, 'utf16le')
        : content;
    const files = changed(await write(PAIRS), (content) => gzipSync(saved(content)));
    expect((await readParallel(files, LANGUAGES)).pairs).toEqual(EXPECTED);
  });

  test('loses its access keys', async () => {
    const files = await write([['Sa&ve the file', 'Enregistrer le fi_chier'], ...PAIRS]);
    expect((await readParallel(files, LANGUAGES)).pairs[0]).toBe('Save the file|Enregistrer le fichier');
  });

  test('is a document in one language', async () => {
    const [path, content] = Object.entries(await write(PAIRS)).at(-1);
    const { passages } = await readPassages(readDocument, path, content, { language: 'en' });
    expect(passages[0].text.split('\n')).toContain(PAIRS[3][0]);
  });

  test('gives pairs or a clear error when it is damaged', async () => {
    const files = await write(PAIRS);
    const damage = fc.asyncProperty(fc.nat(), fc.nat(40), fc.string(), async (at, cut, noise) => {
      const damaged = changed(files, (content) => {
        const bytes = Buffer.from(content);
        const place = at % bytes.length;
        return Buffer.concat([bytes.subarray(0, place), Buffer.from(noise), bytes.subarray(place + cut)]);
      });
      await readParallel(damaged).catch((error) => expect(error).toBeInstanceOf(InputError));
    });
    await fc.assert(damage, { seed: 1, numRuns: 25 });
  });
});
