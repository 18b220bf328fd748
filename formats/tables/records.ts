import { InputError } from '../../core/errors.ts';
import type { InputFile } from '../io/input-file.ts';
import { namesAnyLanguage, namesLanguage } from './language-headings.ts';
import {
  chosenColumn,
  columnIndexes,
  dataRows,
  describeColumns,
  headingKey,
  isNumericColumn,
  type Outline,
  outlineOf,
} from './outline.ts';
import { openWorkbook, sheetNames } from './read.ts';
import type { TableOptions, TableRow } from './sheet.ts';

/** A column to be found in a user's table. */
export interface Column {
  /** Its usual headings, best first. Case, accents and punctuation do not matter. */
  headings: string[];
  /** Headings that could as well be data, and so count only beside others. */
  looseHeadings?: string[];
  /** A heading that names this language comes before any other. */
  language?: string;
  /** Without a heading, it is the first free column of numbers, rather than of text. */
  isNumeric?: boolean;
  /** It is found by its heading alone, and its cells are empty if it is missing. */
  isOptional?: boolean;
  /** The heading or number that the user gave. */
  choice?: string;
  /** The flag that gives that choice, for messages. */
  flag?: string;
}

export interface TableRecord<Key extends string> {
  line: number;
  values: Record<Key, string>;
}

const TOTAL = /^(Total|TOTAL|Grand [Tt]otal|Totaal|Summe):?$/;

function headedColumn(
  outline: Outline,
  { choice, language, headings, looseHeadings = [] }: Column,
): number | undefined {
  if (choice !== undefined) return chosenColumn(outline, choice);
  const cells = outline.header?.cells ?? [];
  const keys = cells.map(headingKey);
  return [
    cells.findIndex((cell) => language !== undefined && namesLanguage(cell, language)),
    ...[...headings, ...looseHeadings].map((heading) => keys.indexOf(headingKey(heading))),
  ].find((index) => index >= 0);
}

/** Whether a cell near the top of a sheet shows its row to be the header. */
function headingTest(columns: Column[]): (cell: string, isAlone: boolean) => boolean {
  const keysOf = (pick: (column: Column) => string[] | undefined): Set<string> =>
    new Set(columns.flatMap((column) => pick(column) ?? []).map(headingKey));
  const sure = keysOf(({ headings, choice }) => (choice ? [choice, ...headings] : headings));
  const loose = keysOf(({ looseHeadings }) => looseHeadings);
  return (cell, isAlone) => {
    const key = headingKey(cell);
    if (key === '' || sure.has(key)) return key !== '';
    if (columns.some(({ language }) => language !== undefined && namesLanguage(cell, language))) return true;
    return !isAlone && (loose.has(key) || namesAnyLanguage(cell));
  };
}

/** Where each column is: under its heading, or else at the first free place that holds its kind of value. */
function placeColumns(file: InputFile, outline: Outline, columns: [string, Column][]): number[] {
  const places = columns.map(([, column]) => headedColumn(outline, column));
  for (const [i, [key, { choice, flag, language, isNumeric = false, isOptional }]] of columns.entries()) {
    if (places[i] !== undefined || (isOptional && choice === undefined)) continue;
    const free = columnIndexes(outline.body).filter((index) => !places.includes(index));
    const suited = free.find((index) => isNumericColumn(outline.body, index) === isNumeric);
    const isInOtherLanguage =
      language !== undefined && namesAnyLanguage(outline.header?.cells[suited ?? -1] ?? '');
    if (choice === undefined && !isInOtherLanguage)
      places[i] = suited ?? (outline.header && !isNumeric ? undefined : free[0]);
    if (places[i] !== undefined) continue;
    const remedy = flag ? `choose it with ${flag}` : `head it "${key}"`;
    const sought = isInOtherLanguage && choice === undefined ? `in "${language}"` : `"${choice ?? key}"`;
    const reason = `has no column ${sought}; ${remedy} (its columns are ${describeColumns(outline)})`;
    throw new InputError(reason, { file: file.name });
  }
  return places.map((place) => place ?? -1);
}

/** The sheets that have the wanted headings; failing that, the only one with data. */
function relevantSheets(
  file: InputFile,
  outlines: Outline[],
  columns: Column[],
  options: TableOptions,
): Outline[] {
  const filled = outlines.filter(({ body }) => body.length > 0);
  const required = columns.filter(({ isOptional }) => !isOptional);
  const headed = filled.filter((outline) =>
    required.every((column) => headedColumn(outline, column) !== undefined),
  );
  const names = (some: Outline[]): string => sheetNames(some.map(({ sheet }) => sheet));
  if (filled.length <= 1) return filled;
  if (headed.length === 0) {
    throw new InputError(`has several sheets (${names(filled)}); choose one with --sheet`, {
      file: file.name,
    });
  }
  options.warn?.(`read ${names(headed)} of its ${filled.length} sheets; --sheet chooses one`);
  return headed;
}

/** Spreadsheets often end in a row of sums. Anywhere else, "Total" is a word like any other. */
export async function* withoutTotals(
  rows: AsyncIterable<TableRow>,
  { warn }: TableOptions,
): AsyncGenerator<TableRow> {
  let held: TableRow | undefined;
  for await (const row of rows) {
    if (held) yield held;
    held = row.cells.length > 1 && TOTAL.test(row.cells[0]) ? row : undefined;
    if (!held) yield row;
  }
  if (held) warn?.(`line ${held.line} was taken for a row of totals, and passed over`);
}

/**
 * Named columns of a table as spreadsheets save it: with any delimiter, a title, a header in any case or none,
 * empty rows, stray spaces and several sheets.
 */
export async function* readRecords<Key extends string>(
  file: InputFile,
  wanted: Record<Key, Column>,
  options: TableOptions = {},
): AsyncGenerator<TableRecord<Key>> {
  const keys = Object.keys(wanted) as Key[];
  const columns = keys.map((key) => wanted[key]);
  const workbook = await openWorkbook(file, options);
  try {
    const outlines: Outline[] = [];
    for (const sheet of workbook.sheets) outlines.push(await outlineOf(sheet, headingTest(columns)));
    for (const outline of relevantSheets(file, outlines, columns, options)) {
      const places = placeColumns(file, outline, Object.entries(wanted));
      for await (const { line, cells } of withoutTotals(dataRows(outline), options)) {
        const values = {} as Record<Key, string>;
        for (const [i, key] of keys.entries())
          values[key] = (cells[places[i]] ?? '').replace(/ ?\n\s*/g, ' ');
        yield { line, values };
      }
    }
  } finally {
    await workbook.close();
  }
}
