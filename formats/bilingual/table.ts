import { InputError } from '../../core/errors.ts';
import { decompressed } from '../io/archives/decompress.ts';
import { officeKind } from '../io/archives/office-kind.ts';
import { openZip } from '../io/archives/zip.ts';
import { isOfficeFile } from '../io/compound-file.ts';
import { type InputFile, readHead } from '../io/input-file.ts';
import { readLines, readTextHead } from '../io/text/decode.ts';
import { detectDialect } from '../tables/dialect.ts';
import { unguardCell } from '../tables/formula-guard.ts';
import { openWorkbook } from '../tables/read.ts';
import type { Sheet, TableRow, Workbook } from '../tables/sheet.ts';
import { wordTables } from '../tables/word.ts';
import { type Layout, layoutOf } from './columns.ts';
import { stateOfCell } from './headings.ts';
import type { BilingualOptions, Unit } from './unit.ts';

/** A Word document with less of its text in tables is a document that has tables. */
const LEAST_SHARE_IN_TABLES = 0.6;

/** None for a file that is not Word's. */
async function wordSheets(file: InputFile): Promise<Sheet[] | undefined> {
  const zip = await openZip(file);
  try {
    if (officeKind(zip) !== 'docx') return undefined;
    const { sheets, share } = await wordTables(zip);
    return share >= LEAST_SHARE_IN_TABLES ? sheets : [];
  } finally {
    await zip.close();
  }
}

/** Whether a sheet sets a text beside its translation, rather than a heading beside its explanation. */
async function isSideBySide(sheet: Sheet, file: string, options: BilingualOptions): Promise<boolean> {
  const { columns, isNamed } = await layoutOf(sheet, file, options);
  if (isNamed || columns.length < 2) return isNamed;
  const { detectLanguage } = await import('../../core/languages/detect.ts');
  const samples = ['', ''];
  for await (const { cells } of sheet.rows())
    for (const side of [0, 1]) samples[side] += `${cells[columns[side].index] ?? ''}\n`;
  const [first, second] = samples.map((sample) => detectLanguage(sample)?.language);
  return first !== undefined && second !== undefined && first !== second;
}

async function sideBySideSheets(file: InputFile, options: BilingualOptions): Promise<Sheet[] | undefined> {
  const sheets = await wordSheets(file);
  const kept: Sheet[] = [];
  for (const sheet of sheets ?? []) if (await isSideBySide(sheet, file.name, options)) kept.push(sheet);
  return sheets && kept;
}

/** Whether a zip file is a Word document in one language. */
export async function isWordProse(file: InputFile, options: BilingualOptions): Promise<boolean> {
  return (await sideBySideSheets(file, options))?.length === 0;
}

/** Plain TSV is read line by line and unchanged, so that links keep their lines and tokens their places. */
async function openTable(file: InputFile, options: BilingualOptions): Promise<Workbook> {
  if (isOfficeFile(await readHead(decompressed(file), 4))) {
    const sheets = await sideBySideSheets(file, options);
    return sheets ? { sheets, close: async () => {} } : openWorkbook(file, options);
  }
  const { delimiter, isQuoted } = detectDialect(await readTextHead(file, options));
  if (delimiter !== '\t' || (isQuoted && !options.pretokenized)) return openWorkbook(file, options);
  const unquoted = (cell: string): string =>
    /^"([^"]|"")*"$/.test(cell.slice(0, 10_000)) ? cell.slice(1, -1).replaceAll('""', '"') : cell;
  async function* rows(): AsyncGenerator<TableRow> {
    let line = 0;
    for await (const text of readLines(file, options))
      yield {
        line: ++line,
        cells: options.pretokenized ? text.split('\t') : text.split('\t').map(unquoted).map(unguardCell),
      };
  }
  return { sheets: [{ name: '', rows }], close: async () => {} };
}

async function* unitsOf(
  sheet: Sheet,
  { header, columns, idIndex, statusIndex }: Layout,
  names: string[],
): AsyncGenerator<Unit> {
  const unitOf = (line: number, cells: string[]): Unit => ({
    id: cells[idIndex ?? -1] || undefined,
    line,
    state: statusIndex === undefined ? undefined : stateOfCell(cells[statusIndex] ?? ''),
    variants: columns.map(({ index, language, languageIndex }, side) => ({
      language: cells[languageIndex ?? -1] || language,
      text: cells[index] ?? '',
      column: names[side],
    })),
  });
  let nextLine = (header?.line ?? 0) + 1;
  for await (const { line, cells } of sheet.rows()) {
    if (line <= (header?.line ?? 0)) continue;
    // Sheets leave out empty rows, but those too have a line of links.
    for (; nextLine < line; nextLine++) yield unitOf(nextLine, []);
    // A header comes again where a table goes on over a page.
    const isHeader = columns.every(({ index }) => cells[index] === header?.cells[index]);
    yield unitOf(line, isHeader ? [] : cells);
    nextLine = line + (sheet.name === '' ? cells.join('').split('\n').length : 1);
  }
}

/** TSV, CSV, XLSX, or the tables of a Word document. */
export async function* readBilingualTable(file: InputFile, options: BilingualOptions): AsyncGenerator<Unit> {
  const workbook = await openTable(file, options);
  try {
    let hasPairs = false;
    for (const sheet of workbook.sheets) {
      const layout = await layoutOf(sheet, file.name, options);
      if (layout.columns.length < 2) continue;
      hasPairs = true;
      const names = layout.columns.map(({ index }) => {
        const heading = layout.header?.cells[index];
        return heading ? JSON.stringify(heading.slice(0, 40)) : String(index + 1);
      });
      if (layout.isDoubtful)
        options.warn?.(
          `read columns ${names.join(' and ')}, which is a guess; --source-column and --target-column choose others`,
        );
      yield* unitsOf(sheet, layout, names);
    }
    if (!hasPairs) throw new InputError('has no two columns of text', { file: file.name });
  } finally {
    await workbook.close();
  }
}
