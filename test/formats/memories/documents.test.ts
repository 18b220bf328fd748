import { join } from 'node:path';
import { expect, test } from 'vitest';
import { InputError } from '../../../core/errors.ts';
import { pairByName } from '../../../core/memories/document-pairs.ts';
import { readPairs, settleLanguages } from '../../../formats/bilingual/read.ts';
import { exportMemory } from '../../../formats/exports/memory.ts';
import { fileOf } from '../../../formats/io/input-file.ts';
import { findSourcesAndDocuments } from '../../../formats/memories/sources.ts';
import { ownOutputKind } from '../../../formats/own-outputs/recognise.ts';
import { alignDocuments } from '../../../library/index.ts';
import { scratchFolder } from '../../support/command.ts';
import { exampleFiles } from '../../support/corpus.ts';
import {
  proseOf,
  SENTENCE_PAIRS,
  translatedDocuments,
  translatedFolders,
} from '../../support/translated-documents.ts';

const textsOf = ({ pairs }) => pairs.map(({ source, target }) => [source, target]);
const [english, french] = Object.entries(translatedDocuments()).map(([name, text]) => fileOf(name, text));
const [unrelated] = Object.values(exampleFiles);
const pageOf = (side) =>
  `<html><body>\n${proseOf(SENTENCE_PAIRS, side).replaceAll('\n\n', '<p>')}</body></html>`;

async function parallelText(files, options = {}) {
  const warnings = [];
  const inputs = Object.entries(files).map(([name, text]) => ({ file: fileOf(name, text), options }));
  const pairs = [];
  for (const source of await findSourcesAndDocuments(inputs, {
    ...options,
    warn: (text) => warnings.push(text),
  })) {
    if (source instanceof InputError) warnings.push(source.message);
    else
      for await (const pair of readPairs(
        source,
        await settleLanguages(source, [options.source, options.target]),
      ))
        pairs.push(pair);
  }
  return { pairs, warnings };
}

test('two folders are paired by name and by content, and what is left over is named', async () => {
  const folder = scratchFolder({
    ...translatedFolders(),
    'en/extra.txt': unrelated,
    'fr/blank.txt': '',
    'fr/note.txt': 'Pannes',
  });
  const memory = await alignDocuments(join(folder, 'en'), join(folder, 'fr'));
  expect([memory.source, memory.target]).toEqual(['en', 'fr']);
  expect(textsOf(memory)).toEqual(SENTENCE_PAIRS);
  expect(memory.warnings).toEqual([
    expect.stringMatching(/blank\.txt: skipped: is empty/),
    expect.stringMatching(/extra\.txt: left over: no translation/),
    expect.stringMatching(/note\.txt: left over: no original/),
  ]);
});

test.each([
  [['a/intro.html', 'a/setup.html'], ['b/setup.html', 'b/intro.html'], 'fr'],
  [['intro_EN.docx', 'setup_EN.docx'], ['setup_pt-BR.docx', 'intro_pt-BR.docx'], 'pt'],
  [['intro.docx', 'setup.docx'], ['setup (French).pdf', 'intro (French).pdf'], 'fr'],
  [['en/1/index.md', 'en/2/index.md'], ['zh_CN/2/index.md', 'zh_CN/1/index.md'], 'zh'],
])('%s go with %s', (sources, targets, language) => {
  const sides = [sources, targets].map((names) => names.map((name) => ({ name })));
  expect(pairByName(sides, ['en', language]).map((pair) => pair.map(({ name }) => name))).toEqual([
    [sources[0], targets[1]],
    [sources[1], targets[0]],
  ]);
});

test.each([
  [
    'unrelated texts',
    fileOf('other.txt', unrelated),
    french,
    'manual.fr.txt: is not a translation of other.txt',
  ],
  ['one language', english, fileOf('other.txt', unrelated), 'other.txt: is in en, as manual.en.txt is'],
  ['an empty file', english, fileOf('empty.txt', ''), 'empty.txt: is empty'],
])('%s: no memory', async (_, original, translation, message) => {
  await expect(alignDocuments(original, translation)).rejects.toThrow(message);
});

test('the numbers of numbered lines are no part of their text', async () => {
  const numbered = (side, from) => SENTENCE_PAIRS.slice(from).map((pair, i) => `${i + 1}\t${pair[side]}\n`);
  const files = [numbered(0, 0), numbered(1, 3)].map((lines, side) => fileOf(`${side}`, lines.join('')));
  expect(textsOf(await alignDocuments(...files, { sentences: true }))).toEqual(SENTENCE_PAIRS.slice(3));
});

test.each([
  ['text with unequal lines', translatedDocuments()],
  ['pages with as many lines', { 'a.html': pageOf(0), 'b.html': pageOf(1) }],
  ['folders', translatedFolders()],
])('%s are parallel text', async (_, files) => {
  expect((await parallelText(files)).pairs).toEqual(SENTENCE_PAIRS);
});

test('the languages asked for turn two documents round', async () => {
  const { pairs } = await parallelText(translatedDocuments(), { source: 'fr' });
  expect(pairs).toEqual(SENTENCE_PAIRS.map((pair) => pair.toReversed()));
});

test('files that are parallel by line stay so', async () => {
  const files = { 'a.en': 'One. Two.\nThree.\n', 'a.fr': 'Un. Deux.\nTrois.\n' };
  expect(await parallelText(files)).toEqual({
    pairs: [
      ['One. Two.', 'Un. Deux.'],
      ['Three.', 'Trois.'],
    ],
    warnings: [],
  });
});

test.each(['tmx', 'tsv', 'csv', 'xlsx'])(
  'a memory in %s is read back, and known for ours',
  async (format) => {
    const expected = [['Use a < b & "c".', 'Utilisez a < b & « c ».'], ...SENTENCE_PAIRS];
    const pairs = expected.map((texts) => ({
      documents: ['a.txt', 'b.txt'],
      sentences: texts.map((text) => [text]),
      confidence: 0.9,
      verdict: null,
    }));
    const chunks = [];
    for await (const chunk of exportMemory(format, pairs, { source: 'en', target: 'fr' }))
      chunks.push(Buffer.from(chunk));
    const [name, bytes] = [`memory.${format}`, Buffer.concat(chunks)];
    expect((await parallelText({ [name]: bytes })).pairs).toEqual(expected);
    expect(await ownOutputKind(fileOf(name, bytes), new Set())).toBe('a memory');
  },
);
