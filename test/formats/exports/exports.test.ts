import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import readExcelFile from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { UsageError } from '../../../core/errors.ts';
import { exportEntries } from '../../../formats/exports/entries.ts';
import { ROW_FORMATS } from '../../../formats/exports/formats.ts';
import { exportRows } from '../../../formats/exports/rows.ts';
import { openZip } from '../../../formats/io/archives/zip.ts';
import { fileOf } from '../../../formats/io/input-file.ts';
import { readText } from '../../../formats/io/text/decode.ts';
import { readTermList } from '../../../formats/terms/lists/read.ts';
import { withDrafts } from '../../../services/cli/files/drafts.ts';
import { outputFormat, writeOutput, writeRows } from '../../../services/cli/output.ts';
import { scratchFolder } from '../../support/command.ts';

const TERMS = ['=1+1', '+ve charge', '-ase', '@home', 'façade, "north"', '<b>R&D</b>', '_x0041_', '007'];
const COLUMNS = ['term', 'score'];
const ROWS = TERMS.map((term, i) => ({ term, score: -i - 0.5, unlisted: true }));
const HEADER = { title: 'R&D', language: 'en' };

test.each(['tsv', 'csv', 'json', 'jsonl', 'xlsx'])(
  'terms written as %s are read back the same',
  async (format) => {
    expect(await readTermList(fileOf('out', await buffer(exportRows(format, COLUMNS, ROWS))))).toEqual(TERMS);
  },
);

test.each(['tbx', 'tbx2008'])('terms written as %s are read back the same', async (format) => {
  const entries = TERMS.map((term) => ({ sections: [{ language: 'en', terms: [{ text: term }] }] }));
  expect(await readTermList(fileOf('out', await text(exportEntries(format, entries, HEADER))))).toEqual(
    TERMS,
  );
});

test('CSV has a byte order mark, and keeps formulas as text and numbers as numbers', async () => {
  const csv = (await buffer(exportRows('csv', COLUMNS, ROWS.slice(0, 5)))).toString();
  expect(csv).toBe(
    `\ufeffterm,score\r\n'=1+1,-0.5\r\n'+ve charge,-1.5\r\n'-ase,-2.5\r\n'@home,-3.5\r\n"façade, ""north""",-4.5\r\n`,
  );
});

test('XLSX opens in another reader, with a frozen header, filters and no formula', async () => {
  const rows = ROWS.slice(0, 6);
  const bytes = await buffer(exportRows('xlsx', COLUMNS, rows));
  expect((await readExcelFile(bytes))[0].data).toEqual([
    COLUMNS,
    ...rows.map(({ term, score }) => [term, score]),
  ]);
  const sheet = await readText((await openZip(fileOf('out', bytes))).members.get('xl/worksheets/sheet1.xml'));
  expect(sheet).toMatch(/state="frozen".*<autoFilter ref="A1:B7"\/>/s);
  expect(sheet).not.toContain('<f>');
});

test('a table lines up wide characters and numbers, and cannot move the cursor', async () => {
  const rows = [
    { term: '風車', score: 12.5 },
    { term: 'a\x1b[2Jb', score: 3 },
  ];
  expect(await text(exportRows('table', COLUMNS, rows))).toBe(
    'term    score\n──────  ─────\n風車     12.5\na [2Jb    3.0\n',
  );
});

test('SKOS has one preferred label a language, and escapes its text', async () => {
  const terms = [{ text: 'a "b"\\', context: 'one\ntwo' }, { text: 'a "b"\\' }, { text: 'c' }];
  const turtle = await text(exportEntries('skos', [{ sections: [{ language: 'pt_BR', terms }] }], HEADER));
  expect(turtle).toContain(
    'skos:prefLabel "a \\"b\\"\\\\"@pt-BR ;\n  skos:example "one\\ntwo"@pt-BR ;\n  skos:altLabel "c"@pt-BR .',
  );
});

test.each(ROW_FORMATS)('%s streams, and stops asking for rows when its reader leaves', async (format) => {
  let isClosed = false;
  function* endless() {
    try {
      for (let score = 0; ; score++) yield { term: `term ${score}`, score };
    } finally {
      isClosed = true;
    }
  }
  let size = 0;
  for await (const chunk of exportRows(format, COLUMNS, endless())) {
    size += chunk.length;
    if (size > 50_000) break;
  }
  await expect.poll(() => isClosed, { timeout: 10_000 }).toBe(true);
});

test.each(['csv', 'xlsx'])('a failure while writing %s leaves the earlier file as it was', async (format) => {
  const folder = scratchFolder();
  const out = join(folder, `terms.${format}`);
  await withDrafts(() => writeOutput('earlier', out));
  function* failing() {
    for (let i = 0; i < 1000; i++) yield* ROWS;
    throw new Error('connection lost');
  }
  await expect(withDrafts(() => writeRows(COLUMNS, failing(), { out }))).rejects.toThrow('connection lost');
  expect([readdirSync(folder), readFileSync(out, 'utf8')]).toEqual([[`terms.${format}`], 'earlier']);
});

test('the format and the place are checked before any work', () => {
  const folder = scratchFolder();
  expect(outputFormat({ out: join(folder, 'a.XLSX') })).toBe('xlsx');
  expect(outputFormat({ out: join(folder, 'a.xml'), format: 'TBX-2008' }, ['tsv', 'tbx2008'])).toBe(
    'tbx2008',
  );
  expect(() => outputFormat({ format: 'pdf' })).toThrow(UsageError);
  expect(() => outputFormat({ out: join(folder, 'a.pdf') })).toThrow(UsageError);
  expect(() => outputFormat({ out: join(folder, 'missing', 'a.csv') })).toThrow('no such file or folder');
});
