import { parseDecimal } from './numbers.ts';
import type { Sheet, TableRow } from './sheet.ts';

const PREVIEW_ROWS = 200;
const MOST_TITLE_ROWS = 10;

/** What the top of a sheet shows of its layout. */
export interface Outline {
  sheet: Sheet;
  titles: TableRow[];
  header?: TableRow;
  /** The first rows of data. */
  body: TableRow[];
}

/** A heading as it is compared: "Doc_Freq (total):" → "doc freq". */
export function headingKey(cell: string): string {
  return cell
    .normalize('NFD')
    .toLowerCase()
    .replace(/\p{M}|(?<=.)[([].{0,40}/gu, '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

const isNumber = (cell: string): boolean => parseDecimal(cell) !== undefined;
const filledCount = ({ cells }: TableRow): number => cells.filter((cell) => cell !== '').length;

/** The cells of one column that are not empty. */
export function columnCells(rows: TableRow[], index: number): string[] {
  return rows.map(({ cells }) => cells[index]).filter(Boolean);
}

export function isNumericColumn(rows: TableRow[], index: number): boolean {
  const cells = columnCells(rows, index);
  return cells.length > 0 && cells.filter(isNumber).length >= 0.6 * cells.length;
}

export function columnIndexes(rows: TableRow[]): number[] {
  const width = Math.max(0, ...rows.map(({ cells }) => cells.length));
  return [...Array(width).keys()].filter((index) => columnCells(rows, index).length > 0);
}

/** In a single column, a row is taken for a title only if it reads like one: "Glossary of wind energy". */
function readsAsTitle({ cells }: TableRow): boolean {
  return /^(#|\p{Lu}.* )/u.test(cells.join(''));
}

/** Finds the title and the header, if there are any. A header is known by a heading, or by standing over numbers. */
export async function outlineOf(
  sheet: Sheet,
  isHeading: (cell: string, isAlone: boolean) => boolean,
): Promise<Outline> {
  const rows: TableRow[] = [];
  for await (const row of sheet.rows()) if (rows.push(row) === PREVIEW_ROWS) break;
  const split = (titleCount: number, hasHeader: boolean): Outline => ({
    sheet,
    titles: rows.slice(0, titleCount),
    header: hasHeader ? rows[titleCount] : undefined,
    body: rows.slice(titleCount + Number(hasHeader)),
  });

  const named = rows.slice(0, MOST_TITLE_ROWS).findIndex((row, index) => {
    const isAlone = filledCount(row) === 1;
    const hasHeading = row.cells.some((cell) => isHeading(cell, isAlone));
    if (!hasHeading || row.cells.some(isNumber)) return false;
    const isAbove = (title: TableRow): boolean =>
      filledCount(title) < filledCount(row) ||
      (index <= 2 && readsAsTitle(title) && filledCount(title) === 1);
    return rows.slice(0, index).every(isAbove);
  });
  if (named >= 0) return split(named, true);

  const firstWide = rows.findIndex((row) => filledCount(row) > 1);
  const wideRows = rows.filter((row) => filledCount(row) > 1).length;
  const hasTitle =
    firstWide > 0 &&
    firstWide <= MOST_TITLE_ROWS &&
    wideRows === rows.length - firstWide &&
    wideRows > firstWide;
  const top = hasTitle ? firstWide : 0;
  const [first, ...rest] = rows.slice(top);
  const standsOverNumbers = first?.cells.some(
    (cell, index) => /\p{L}/u.test(cell) && isNumericColumn(rest, index),
  );
  return split(top, standsOverNumbers && !first.cells.some(isNumber));
}

/** The column with this heading, or this number from 1, or this letter. */
export function chosenColumn({ header, body }: Outline, choice: string): number | undefined {
  const headings = header?.cells ?? [];
  const exact = headings.findIndex((cell) => cell.toLowerCase() === choice.toLowerCase());
  const named =
    exact >= 0 ? exact : headings.findIndex((cell) => cell !== '' && headingKey(cell) === headingKey(choice));
  if (named >= 0) return named;
  const index = /^[A-Z]$/.test(choice) ? choice.charCodeAt(0) - 65 : Number(choice) - 1;
  return columnIndexes(body).includes(index) ? index : undefined;
}

/** The columns that a user could choose from, for a message. */
export function describeColumns({ header, body }: Outline): string {
  const headings = (header ?? body[0])?.cells ?? [];
  return columnIndexes(header ? [header] : body)
    .slice(0, 20)
    .map((index) => `${index + 1} "${(headings[index] ?? '').slice(0, 30)}"`)
    .join(', ');
}

/** Every row of data, below the title and the header. */
export async function* dataRows({ sheet, body }: Outline): AsyncGenerator<TableRow> {
  if (body.length === 0) return;
  for await (const row of sheet.rows()) if (row.line >= body[0].line) yield row;
}
