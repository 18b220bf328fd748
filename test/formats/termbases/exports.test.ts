import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import readExcelFile from 'read-excel-file/node';
import { describe, expect, test } from 'vitest';
import { stated } from '../../../core/termbases/categories.ts';
import { TERM_STATUSES, termsIn } from '../../../core/termbases/entry.ts';
import { typedTerm, typedText } from '../../../core/termbases/text.ts';
import { fileOf } from '../../../formats/io/input-file.ts';
import { readTermbase } from '../../../formats/termbases/read.ts';
import { TOOLS } from '../../../formats/termbases/tools.ts';
import { exportTermbase } from '../../../formats/termbases/write/export.ts';
import { reportMissing } from '../../support/services.ts';
import { comparable, exportedBytes, readBack, stored } from '../../support/termbases.ts';

const PIECES = [
  ...`'"<>&;|,=+-@#[]\t\n\\`,
  ' ',
  '  ',
  '\n  ',
  'a',
  'É',
  'Total',
  '007',
  '_x0041_',
  'مضخة',
  '風',
  '’',
  '\u00a0',
  '😀',
  'e\u0301',
];
const raw = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 5 })
  .map((pieces) => pieces.join(''));
const [text, line] = [typedText, typedTerm].map((clean) => raw.map(clean).filter(Boolean));
const level = (model, requiredKeys) => {
  const name = fc.constantFrom('Client', 'source', 'origination', 'xGraphic', 'a [b] (2)', '__proto__');
  const value = fc.oneof(text, fc.constantFrom('2010-04-17, Tommy', 'A <http://a.example/b?c&d>'));
  const fields = fc.array(fc.record({ name, value }), { maxLength: 3 });
  return fc.record({ ...model, fields }, { requiredKeys }).map(stated);
};
const term = level(
  {
    text: line,
    status: fc.constantFrom(...TERM_STATUSES),
    type: fc.constantFrom('acronym', 'slogan'),
    partOfSpeech: fc.constantFrom('noun', 'properNoun', 'particle'),
    gender: fc.constant('neuter'),
    usageNote: text,
    context: text,
    contextSource: text,
    caseSensitive: fc.boolean(),
  },
  ['text'],
);
const section = level(
  {
    language: fc.constantFrom('en', 'en-GB', 'pt-BR', 'zh-Hant', 'es-419', 'id', 'nb', 'ar', 'haw', 'und'),
    terms: fc.uniqueArray(term, { selector: ({ text }) => text, minLength: 1, maxLength: 3 }),
    definition: text,
    definitionSource: text,
  },
  ['language', 'terms'],
);
const entry = level(
  {
    id: fc.constantFrom('c1', '12', '_a b', 'é/1'),
    subject: line,
    note: text,
    doNotTranslate: fc.boolean(),
    sections: fc.uniqueArray(section, { selector: ({ language }) => language, minLength: 1, maxLength: 3 }),
  },
  ['sections'],
);

test.each(['tbx', 'tbx2008', 'xlsx', 'csv'])('any termbase comes back whole through %s', async (format) => {
  const entries = fc.array(entry, { minLength: 1, maxLength: 3 }).map(stored);
  const property = fc.asyncProperty(entries, async (all) => {
    expect(await readBack(all, format)).toEqual(comparable(all));
  });
  await fc.assert(property, { seed: 16, numRuns: 30 });
});

test('a termbase that is too wide for a sheet has a row for each term, and loses nothing', async () => {
  const terms = Array.from({ length: 700 }, (_, i) => ({
    text: `t${i}`,
    status: 'admitted',
    fields: [{ name: 'n', value: `${i}` }],
  }));
  const sections = [
    { language: 'en', definition: 'Many.', terms },
    { language: 'fr', definition: 'Seule.', terms: [] },
  ];
  const entries = stored([{ note: 'Wide.', sections }]);
  expect(String(await exportedBytes(entries, { format: 'csv' }))).toMatch(/^\ufeffID,Version,Language,Term,/);
  for (const format of ['csv', 'tbx']) expect(await readBack(entries, format)).toEqual(entries);
});

const concept = (terms, about) => ({
  ...about,
  sections: Object.entries(terms).map(([language, all]) => ({
    language,
    terms: all.map((one) => (typeof one === 'string' ? { text: one } : one)),
  })),
});
const CLIENT = stored([
  concept(
    {
      en: ['spark plug', 'plug'],
      'fr-CA': [{ text: 'chandelle', status: 'forbidden' }, 'bougie', 'bougie d’allumage'],
      de: ['Zündkerze'],
    },
    { note: 'Two\nlines' },
  ),
  concept({ en: ['plug'], 'fr-CA': ['fiche'] }),
  concept({ en: ['+5" disk, thin'], 'fr-CA': ['disque'] }),
  concept({ en: ['MowPro'] }, { doNotTranslate: true }),
  concept({ en: ['long'], 'fr-CA': ['é'.repeat(600)] }),
  concept({ en: ['blade'] }),
]);
const PAIR = { source: 'en', target: 'fr' };
const leftOut = (request, entries = CLIENT) =>
  Object.fromEntries(
    exportTermbase('client', entries, request).omissions.map(({ reason, examples }) => [reason, examples[0]]),
  );

test("DeepL's glossary has each source once, within its limits, and says what it left out", async () => {
  const rows = [
    ['spark plug', 'bougie'],
    ['plug', 'bougie'],
    ['+5" disk, thin', 'disque'],
    ['MowPro', 'MowPro'],
  ];
  expect(String(await exportedBytes(CLIENT, { for: 'deepl', ...PAIR }))).toBe(
    rows.map((row) => `${row.join('\t')}\n`).join(''),
  );
  expect(parse(await exportedBytes(CLIENT, { for: 'deepl', format: 'csv', ...PAIR }))).toEqual(rows);
  expect(leftOut({ for: 'deepl', ...PAIR })).toEqual({
    'forbidden terms': 'chandelle',
    'further translations of a term': 'bougie d’allumage',
    'later entries for the same source term': 'plug',
    'terms of more than 1,024 bytes': 'é'.repeat(60),
    'entries that lack a term or its translation': 'long',
    notes: 'spark plug',
  });
  expect(() => leftOut({ for: 'deepl' })).toThrow('choose a source and a target from en, fr-CA, de');
  expect(() => leftOut({ for: 'deepl', source: 'en', target: 'ja' })).toThrow('no terms in "ja"');
});

test("Amazon's has a header, ten targets at most and no more than 10 MB", async () => {
  const tags = 'en fr-CA de-DE nl es it pl cs sv da fi hu'.split(' ');
  const row = (i) => concept(Object.fromEntries(tags.map((tag) => [tag, [`${i}`.padEnd(200, 'x')]])));
  const large = stored(Array.from({ length: 4600 }, (_, i) => row(i)));
  const bytes = await exportedBytes(large, { for: 'amazon' });
  expect(parse(bytes, { to: 1 })).toEqual(['en fr-CA de nl es it pl cs sv da fi'.split(' ')]);
  expect(bytes.length).toBeLessThanOrEqual(10_000_000);
  expect(Object.keys(leftOut({ for: 'amazon' }, large))).toEqual([
    'target languages beyond the first 10',
    'terms beyond the largest file that it takes',
  ]);
});

test("memoQ's and Crowdin's tables have their headings", async () => {
  const [headings, first] = parse(await exportedBytes(CLIENT, { for: 'memoq' }), { bom: true });
  expect(headings.slice(4, 8)).toEqual(['English_Def', 'English', 'Term_Info', 'Term_Example']);
  expect(first[headings.lastIndexOf('French_Canada') + 1]).toContain('NonTerm');
  const [{ data }] = await readExcelFile(await exportedBytes(CLIENT, { for: 'crowdin', format: 'xlsx' }));
  expect(data[1][data[0].indexOf('term_fr-CA')]).toBe('bougie');
});

test.each(Object.entries(TOOLS).flatMap(([name, { formats }]) => formats.map((format) => [name, format])))(
  'what is written for %s as %s reads back',
  async (tool, format) => {
    const file = fileOf('export', await exportedBytes(CLIENT, { for: tool, format, ...PAIR }));
    const [first] = (await readTermbase(file, PAIR)).entries;
    expect(['en', 'fr'].map((language) => termsIn(first, language)[0]?.text)).toEqual([
      'spark plug',
      'bougie',
    ]);
  },
);

// A Python earlier on the PATH does not see the system's packages.
const PYTHON = existsSync('/usr/bin/python3') ? '/usr/bin/python3' : 'python3';
const python = (script, input) => spawnSync(PYTHON, ['-c', script], { input, encoding: 'utf8' });
const hasToolkit = python('import translate').status === 0;
if (!hasToolkit) reportMissing('there is no python3-translate');

describe.runIf(hasToolkit)('the Translate Toolkit', () => {
  test.each([
    ['translate-toolkit', 'tbx', 'tbx'],
    ['weblate', 'tbx', 'tbx'],
    ['omegat', 'tsv', 'omegat', 'OmegaTFileTab'],
    ['google', 'tmx', 'tmx'],
  ])('opens what is written for %s as %s', async (tool, format, module, reader = `${module}file`) => {
    const script = `import json, sys
from translate.storage import ${module}
print(json.dumps([[unit.source, unit.target] for unit in ${module}.${reader}.parsestring(sys.stdin.buffer.read()).units]))`;
    const { stdout, stderr } = python(script, await exportedBytes(CLIENT, { for: tool, format, ...PAIR }));
    expect(stderr).toBe('');
    expect(JSON.parse(stdout)).toEqual(
      expect.arrayContaining([
        ['spark plug', 'bougie'],
        ['+5" disk, thin', 'disque'],
      ]),
    );
  });
});
