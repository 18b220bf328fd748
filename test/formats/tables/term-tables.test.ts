import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { InputError } from '../../../core/errors.ts';
import { fileOf } from '../../../formats/io/input-file.ts';
import { parseCount, parseDecimal } from '../../../formats/tables/numbers.ts';
import { readRecords } from '../../../formats/tables/records.ts';
import { readGlossary } from '../../../formats/terms/lists/glossary.ts';
import { readTermList } from '../../../formats/terms/lists/read.ts';
import { xlsxOf } from '../../support/file-builders.ts';
import { collect } from '../../support/reading.ts';

const terms = async (content, options) => readTermList(fileOf('list', await content), options);
const pairs = async (content, options) => readGlossary(fileOf('list', await content), options);

const TBX = `<tbx style="dct"><text><body><conceptEntry>
<langSec xml:lang="EN-gb"><termSec><term>vane</term></termSec>
<termSec><term>rotor <hi>blade</hi></term><min:administrativeStatus>preferredTerm-admn-sts</min:administrativeStatus></termSec></langSec>
<langSec xml:lang="fr"><termSec><term>pale</term></termSec></langSec></conceptEntry></body></text></tbx>`;

const LISTS = {
  'a plain list': 'rotor blade\r\n\r\n  façade \r\n',
  'a list with a comment and a header': '# my terms\nTERM\nrotor blade\nfaçade',
  'commas and quotes': 'id,Term,note\n1,"rotor blade","long, thin"\n2,façade,"two\nlines"\n',
  'semicolons and decimal commas': 'rotor blade;0,5\nfaçade;1,25\n',
  'a title, empty rows and stray spaces':
    'Wind glossary, 2020;;\n;;\n Score ; TERM ;\n0,5; rotor  blade ;\n;;\n1; façade;\n',
  'a title and no header': 'Wind glossary\nrotor blade\t1\nfaçade\t2\n',
  'an unknown header over numbers': 'Nr,Fachwort\n1,rotor blade\n2,façade\n',
  'a code fence, colour codes and a row of totals':
    '```csv\nterm,df\n\x1b[32mrotor blade\x1b[0m,1\nfaçade,2\nTotal,3\n```\n',
  'a declared separator': 'sep=|\nterm|note\nrotor blade|a\nfaçade|b\n',
  'Unicode text from Excel': iconv.encode('term\tnote\r\n"rotor blade"\t"a\nb"\r\nfaçade\t\r\n', 'utf-16le', {
    addBOM: true,
  }),
  'a sheet among others': await xlsxOf({
    About: [['Made in 2020']],
    Terms: [['Wind glossary'], [], ['', 'Term'], ['', 'rotor blade'], ['', 'façade']],
  }),
  JSON: '[{"term":"rotor blade"},"façade"]',
  'TBX 2008':
    '<martif><termEntry><langSet xml:lang="en"><tig><term>rotor blade</term></tig><ntig><termGrp><term>façade</term></termGrp></ntig></langSet></termEntry></martif>',
};

test.each(Object.keys(LISTS))('reads terms from %s', async (kind) => {
  expect(await terms(LISTS[kind])).toEqual(['rotor blade', 'façade']);
});

test.each([
  [['1,2-dichloroethane', 'N,N-dimethylformamide']],
  [['heart', 'failure, acute', 'lung', 'liver']],
  [['"open quote', 'inch"', '5" disk']],
  [['word', 'source', 'term', 'constructor', '__proto__']],
])('keeps every line of %j', async (list) => {
  expect(await terms(list.join('\n'))).toEqual(list);
});

test('picks terms by language or by column', async () => {
  const table = 'English;Français;Note\nrotor blade;pale;x\n';
  expect(await terms(table, { language: 'fr' })).toEqual(['pale']);
  expect(await terms(table, { column: '3' })).toEqual(['x']);
  expect(await terms(TBX, { language: 'en' })).toEqual(['rotor blade', 'vane']);
});

test.each([
  [xlsxOf({ A: [['x']], B: [['y']] }), {}, 'has several sheets ("A", "B"); choose one with --sheet'],
  [xlsxOf({ A: [['x']] }), { sheet: 'C' }, 'has no sheet "C"; give --sheet one of "A"'],
  [
    'term,note\na,b\n',
    { column: 'word' },
    'has no column "word"; choose it with --column (its columns are 1 "term", 2 "note")',
  ],
  ['English,French\nblade,pale\n', { language: 'de' }, 'has no column in "de"'],
  ['term,note\na,"b\nc,d\n', {}, 'list:2: a quotation mark'],
  [TBX, { language: 'de' }, 'has no terms in "de", only in en, fr'],
])('names the cause and the remedy (%#)', async (content, options, message) => {
  await expect(terms(content, options)).rejects.toThrow(message);
});

test('reads glossaries in the direction asked for', async () => {
  const direction = { source: 'fr', target: 'en' };
  expect(await pairs('en-GB,fr-FR\nvane,pale\nhub,\n', direction)).toEqual([['pale', 'vane']]);
  expect(await pairs('pale\tvane\n', direction)).toEqual([['pale', 'vane']]);
  expect(await pairs(TBX, direction)).toEqual([
    ['pale', 'rotor blade'],
    ['pale', 'vane'],
  ]);
});

test('finds columns without a header by what they hold', async () => {
  const columns = { term: { headings: ['term'] }, df: { headings: ['df'], isNumeric: true } };
  expect(await collect(readRecords(fileOf('df', '\n1.200;rotor\n'), columns))).toEqual([
    { line: 2, values: { term: 'rotor', df: '1.200' } },
  ]);
});

test('reads numbers as any locale writes them', () => {
  expect(
    ['1234', '1,234', '1.234', '1 234', "1'234", '1234,00', '1.234,0', '1.234e3'].map(parseCount),
  ).toEqual(Array(8).fill(1234));
  expect(['1,5', '-1', 'x', ''].map(parseCount)).toEqual(Array(4).fill(undefined));
  expect(['0,5', '1,234', '1,234.5', '−2'].map(parseDecimal)).toEqual([0.5, 1.234, 1234.5, -2]);
});

test.each(Object.keys(LISTS))('damage to %s gives terms or a clear error', async (kind) => {
  const original = Buffer.from(LISTS[kind]);
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('",;\t\n<&')));
  const property = fc.asyncProperty(
    fc.array(fc.tuple(fc.nat(original.length - 1), byte), { maxLength: 5 }),
    async (changes) => {
      const bytes = Buffer.from(original);
      for (const [index, value] of changes) bytes[index] = value;
      const outcome = await terms(bytes).catch((error) => error);
      if (!(outcome instanceof InputError))
        expect(outcome.filter((term) => !/^\P{Cc}+$/u.test(term))).toEqual([]);
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 40 });
});
