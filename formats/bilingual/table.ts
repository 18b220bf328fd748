import { InputError } from '../../core/errors.ts';
import { languageName, primaryLanguage } from '../../core/text/language-code.ts';
import { decompressed } from '../io/archives/decompress.ts';
import { isZip } from '../io/archives/zip.ts';
import { type InputFile, readHead } from '../io/input-file.ts';
import { readLines, readTextHead } from '../io/text/decode.ts';
import { detectDialect } from '../tables/dialect.ts';
import { unguardCell } from '../tables/formula-guard.ts';
import { namesLanguage, USUAL_LANGUAGES } from '../tables/language-headings.ts';
import { columnCells, columnIndexes, headingKey } from '../tables/outline.ts';
import { openWorkbook } from '../tables/read.ts';
import type { Sheet, TableRow, Workbook } from '../tables/sheet.ts';
import type { BilingualOptions, Unit } from './unit.ts';

const PREVIEW_ROWS = 100;
const MOST_TITLE_ROWS = 5;
const SIDE_HEADINGS = [
  /^(source|src|original|msgid)\b|^text$/,
  /^(target|tgt|trg|translation|translated|msgstr)\b/,
];
const LANGUAGE_CODE = /^[a-z]{2}([-_][a-z]{2,4})?$/i;
/** A number, a key such as `menu.open` or `seg_12`, or word links. */
const NOT_TEXT = /^(\P{L}*|\S*[\d_]\S*|\w+(\.\w+)+)$/u;

interface Column {
  index: number;
  language?: string;
}

function languageOfHeading(cell: string, { source, target }: BilingualOptions): string | undefined {
  const asked = [source, target].find((code) => code !== undefined && namesLanguage(cell, code));
  if (LANGUAGE_CODE.test(cell) && (asked || !/^(id|no|nr)$/i.test(cell)))
    return languageName(primaryLanguage(cell)) && cell;
  return asked ?? USUAL_LANGUAGES.find((code) => namesLanguage(cell, code));
}

/** The columns that a row names by language or as source and target, if it is a header. */
function headedColumns({ cells }: TableRow, options: BilingualOptions): Column[] | undefined {
  const headings = cells.map((cell) => (cell.length <= 30 ? cell.trim() : ''));
  const columns = headings.map((cell, index) => ({ index, language: languageOfHeading(cell, options) }));
  const named = columns.filter(({ language }) => language !== undefined);
  const isLabel = (cell: string): boolean => cell.split(' ').length <= 3 && !/\blang/i.test(cell);
  const sides = SIDE_HEADINGS.map((pattern) =>
    headings.findIndex((cell) => isLabel(cell) && pattern.test(headingKey(cell))),
  );
  if (!sides.includes(-1)) return sides.map((index) => columns[index]);
  return new Set(named.map(({ language }) => language)).size >= 2 ? named : undefined;
}

function textColumns(rows: TableRow[]): Column[] {
  const all = columnIndexes(rows);
  const holdsText = (index: number): boolean => {
    const cells = columnCells(rows, index);
    return cells.filter((cell) => NOT_TEXT.test(cell)).length < 0.8 * cells.length;
  };
  const texts = all.filter(holdsText);
  return (texts.length >= 2 ? texts : all).slice(0, 2).map((index) => ({ index }));
}

async function layoutOf(
  sheet: Sheet,
  options: BilingualOptions,
): Promise<{ columns: Column[]; header?: TableRow }> {
  const rows: TableRow[] = [];
  for await (const row of sheet.rows()) if (row.cells.some(Boolean) && rows.push(row) === PREVIEW_ROWS) break;
  for (const header of rows.slice(0, MOST_TITLE_ROWS + 1)) {
    const columns = headedColumns(header, options);
    if (columns) return { columns, header };
    // Only a title, which fills one cell, can stand above the header.
    if (header.cells.filter(Boolean).length > 1) break;
  }
  return { columns: textColumns(rows) };
}

/** Plain TSV is read line by line and unchanged, so that links keep their lines and tokens their places. */
async function openTable(file: InputFile, options: BilingualOptions): Promise<Workbook> {
  if (isZip(await readHead(decompressed(file), 4))) return openWorkbook(file, options);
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

/** TSV, CSV or XLSX: the columns that a header names, or else the first two that hold text. */
export async function* readBilingualTable(file: InputFile, options: BilingualOptions): AsyncGenerator<Unit> {
  const workbook = await openTable(file, options);
  try {
    let hasPairs = false;
    for (const sheet of workbook.sheets) {
      const { columns, header } = await layoutOf(sheet, options);
      if (columns.length < 2) continue;
      hasPairs = true;
      const unitOf = (line: number, cells: string[]): Unit => ({
        line,
        variants: columns.map(({ index, language }) => ({ language, text: cells[index] ?? '' })),
      });
      let nextLine = (header?.line ?? 0) + 1;
      for await (const { line, cells } of sheet.rows()) {
        if (line <= (header?.line ?? 0)) continue;
        // Sheets leave out empty rows, but those too have a line of links.
        for (; nextLine < line; nextLine++) yield unitOf(nextLine, []);
        yield unitOf(line, cells);
        nextLine = line + (sheet.name === '' ? cells.join('').split('\n').length : 1);
      }
    }
    if (!hasPairs) throw new InputError('has no two columns of text', { file: file.name });
  } finally {
    await workbook.close();
  }
}
