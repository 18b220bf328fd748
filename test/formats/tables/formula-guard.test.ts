import { buffer, text } from 'node:stream/consumers';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readBilingualTable } from '../../../formats/bilingual/table.ts';
import { exportRows } from '../../../formats/exports/rows.ts';
import { fileOf } from '../../../formats/io/input-file.ts';
import { guardCell, guardTsv, unguardCell } from '../../../formats/tables/formula-guard.ts';
import { readGlossary } from '../../../formats/terms/lists/glossary.ts';
import { readTermList } from '../../../formats/terms/lists/read.ts';
import { chunkedFile, collect } from '../../support/reading.ts';

const SETTINGS = { seed: 1, numRuns: 100 };
const start = fc.string({ unit: fc.constantFrom(...`=+-@'"1é`), maxLength: 4 });
const cell = fc.tuple(start, fc.constantFrom('5', 'é', 'a b')).map((parts) => parts.join(''));

test('guards what a spreadsheet would run, and leaves numbers and words', async () => {
  const cells = ['=1+1', ' +x', '@a', '-ase', '-1+2', '"=1"', "'=1"];
  expect(cells.map(guardCell)).toEqual(cells.map((one) => `'${one}`));
  const plain = '-5\t-0.25\t-1e-7\ta=b\t"Quoted"\t\'tis\t\n';
  expect(await text(guardTsv([plain]))).toBe(plain);
});

test('a guard can be undone, and does not depend on how the bytes arrive', async () => {
  const property = fc.asyncProperty(fc.array(start), fc.integer({ min: 1, max: 5 }), async (cells, size) => {
    expect(cells.map(guardCell).map(unguardCell)).toEqual(cells);
    const lines = (some) => `${some.join('\t')}\n${some.join('\t')}`;
    expect(await text(guardTsv(chunkedFile('t', lines(cells), size).open()))).toBe(
      lines(cells.map(guardCell)),
    );
  });
  await fc.assert(property, SETTINGS);
});

test.each(['tsv', 'csv'])('every reader of tables gets the text of saved %s back', async (format) => {
  const property = fc.asyncProperty(fc.array(fc.tuple(cell, cell), { minLength: 1 }), async (pairs) => {
    const rows = pairs.map(([source, target]) => ({ source, target }));
    const chunks = exportRows(format, ['source', 'target'], rows);
    const file = fileOf('saved', await buffer(format === 'tsv' ? guardTsv(chunks) : chunks));
    expect(await readGlossary(file)).toEqual(pairs);
    expect(await readTermList(file)).toEqual(pairs.map(([source]) => source));
    const units = await collect(readBilingualTable(file, {}));
    expect(units.map((unit) => unit.variants.map((side) => side.text))).toEqual(pairs);
  });
  await fc.assert(property, SETTINGS);
});
