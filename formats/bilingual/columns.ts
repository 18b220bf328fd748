import { InputError } from '../../core/errors.ts';
import { isLanguageTag } from '../../core/text/language-code.ts';
import {
  chosenColumn,
  columnCells,
  columnIndexes,
  describeColumns,
  isNumericColumn,
} from '../tables/outline.ts';
import type { Sheet, TableRow } from '../tables/sheet.ts';
import { languageOfHeading, type Role, roleOfHeading } from './headings.ts';
import type { BilingualOptions } from './unit.ts';

const PREVIEW_ROWS = 100;
const MOST_TITLE_ROWS = 5;
/** A number, a key such as `menu.open` or `seg_12`, a date, or word links. */
const NOT_TEXT = /^(\P{L}*|[!-~]*[\d_][!-~]*|\w+(\.\w+)+)$/u;

export interface Column {
  index: number;
  language?: string;
  /** The column that names its language in each row, as in DeepL's files. */
  languageIndex?: number;
}

export interface Layout {
  header?: TableRow;
  /** The source comes first. */
  columns: Column[];
  idIndex?: number;
  statusIndex?: number;
  /** Whether the columns were named, by the user or by the file. */
  isNamed: boolean;
  /** Whether other columns might as well have been taken. */
  isDoubtful: boolean;
}

interface Heading {
  index: number;
  role?: Role;
  language?: string;
}

function headingsOf({ cells }: TableRow, { source, target }: BilingualOptions): Heading[] {
  const asked = [source, target].filter((code) => code !== undefined);
  return cells.map((cell, index) => {
    const language = languageOfHeading(cell.trim(), asked);
    const role = roleOfHeading(cell.trim());
    // "id" and "no" are languages only if they were asked for.
    return language && isLanguageTag(cell.trim()) ? { index, language } : { index, language, role };
  });
}

/** The columns that a header names as source and target, or by language. */
function namedColumns(headings: Heading[]): Column[] | undefined {
  const [sources, targets] = ['source', 'target'].map((side) => headings.filter(({ role }) => role === side));
  const named = headings.filter(({ language, role }) => language && role !== 'aside' && role !== 'status');
  const others = named.filter(({ role }) => role !== 'source');
  if (sources.length > 0 && targets.length > 0 && !(targets[0].language && others.length > 1))
    return [sources[0], targets[0]];
  if (sources.length > 0 && others.length > 0) return [sources[0], ...others];
  if (targets.length > 0 && named.length === 1 && named[0] !== targets[0]) return [named[0], targets[0]];
  return new Set(named.map(({ language }) => language)).size >= 2 ? named : undefined;
}

function findHeader(rows: TableRow[], options: BilingualOptions): TableRow | undefined {
  if (options.pretokenized && rows[0]?.cells.some((cell) => cell.includes(' '))) return undefined;
  const chosen = [options.sourceColumn, options.targetColumn].map((name) => name?.toLowerCase());
  for (const [place, row] of rows.slice(0, MOST_TITLE_ROWS + 1).entries()) {
    const headings = headingsOf(row, options);
    const filled = row.cells.filter(Boolean);
    const body = rows.slice(place + 1);
    const hasCodes =
      filled.filter(isLanguageTag).length === 2 && languageColumns([row, ...body]).length === 2;
    if (hasCodes && filled.length > 2) return undefined;
    const isChosen = filled.some(
      (cell) => cell.length > 1 && /\D/.test(cell) && chosen.includes(cell.toLowerCase()),
    );
    const standsOverNumbers = row.cells.some(
      (cell, index) => /[\p{L}#]/u.test(cell) && !/\d/.test(cell) && isNumericColumn(body, index),
    );
    const hasRoles =
      filled.length > 2 &&
      !filled.some((cell) => /^\d+$/.test(cell)) &&
      headings.some(({ role }) => role === 'id' || role === 'status');
    if (filled.length > 1 && (namedColumns(headings) || isChosen || standsOverNumbers || hasRoles))
      return row;
    // Only a title, which fills one cell, can stand above the header.
    if (filled.length > 1) return undefined;
  }
  return undefined;
}

function languageColumns(rows: TableRow[]): number[] {
  return columnIndexes(rows).filter((index) => {
    const cells = columnCells(rows, index);
    const codes = new Set(cells);
    return (codes.size <= cells.length / 2 || cells.length === 1) && [...codes].every(isLanguageTag);
  });
}

/** A status, an author or a file's name comes again and again. */
function holdsText(rows: TableRow[], index: number): boolean {
  const cells = columnCells(rows, index);
  const isRepeated =
    cells.length >= 6 && new Set(cells).size <= cells.length / 3 && cells.every((cell) => cell.length <= 30);
  return !isRepeated && cells.filter((cell) => NOT_TEXT.test(cell)).length < 0.8 * cells.length;
}

/** A text and its translation are long, and about as long as each other, row by row. */
function likeness(rows: TableRow[], pair: number[]): number {
  return rows.reduce((sum, { cells }) => {
    const [a, b] = pair.map((index) => Buffer.byteLength(cells[index] ?? ''));
    return cells[pair[0]] === cells[pair[1]] ? sum : sum + Math.min(a, b) ** 2 / Math.max(a, b, 1);
  }, 0);
}

/** The first pair of columns that is nearly as likely as any. */
function likeliestPair(rows: TableRow[], indexes: number[]): number[] {
  const few = indexes.slice(0, 20);
  const pairs = few.flatMap((first, i) => few.slice(i + 1).map((second) => [first, second]));
  const scores = pairs.map((pair) => likeness(rows, pair));
  return pairs[scores.findIndex((score) => score >= 0.75 * Math.max(...scores))] ?? [];
}

/** Which columns hold what: as the user says, else as the header says, else by what is in them. */
export async function layoutOf(sheet: Sheet, file: string, options: BilingualOptions): Promise<Layout> {
  const rows: TableRow[] = [];
  for await (const row of sheet.rows()) if (row.cells.some(Boolean) && rows.push(row) === PREVIEW_ROWS) break;
  const header = findHeader(rows, options);
  const body = rows.filter(({ line }) => line > (header?.line ?? 0));
  const headings = header ? headingsOf(header, options) : [];
  const outline = { sheet, titles: [], header, body };
  const chosen = (['source', 'target'] as const).map((side) => {
    const name = options[`${side}Column`];
    const index = name === undefined ? undefined : chosenColumn(outline, name);
    if (name === undefined || index !== undefined || body.length === 0) return index;
    throw new InputError(
      `has no column "${name}"; give --${side}-column one of ${describeColumns(outline)}`,
      { file },
    );
  });

  const named = namedColumns(headings);
  const codes = languageColumns(body);
  const isAside = (index: number): boolean =>
    (codes.length === 2 && codes.includes(index)) || /^(id|status|aside)$/.test(headings[index]?.role ?? '');
  const all = columnIndexes(header ? [header, ...body] : body);
  const open = all.filter((index) => !isAside(index));
  const texts = open.filter((index) => holdsText(body, index));
  const guessed = likeliestPair(body, [texts, open, all].find(({ length }) => length >= 2) ?? []);
  let indexes = named?.map(({ index }) => index) ?? guessed;
  const isChosen = chosen.some((index) => index !== undefined);
  if (isChosen) {
    const rest = indexes.filter((index) => !chosen.includes(index));
    const asked = rest.find((index) => headings[index]?.language === options.target);
    indexes = [chosen[0] ?? rest[0], chosen[1] ?? asked ?? rest.at(indexes.length > 2 ? 0 : -1)].filter(
      (index) => index !== undefined,
    );
  }
  const withRole = (role: Role): number | undefined =>
    headings.find((heading) => heading.role === role && !indexes.includes(heading.index))?.index;
  return {
    header,
    columns: indexes.map((index, side) => ({
      index,
      language: headings[index]?.language,
      languageIndex:
        codes.length === 2 && indexes.length === 2 ? codes[Number(index > indexes[1 - side])] : undefined,
    })),
    idIndex: withRole('id'),
    statusIndex: withRole('status'),
    isNamed: isChosen || named !== undefined,
    isDoubtful: !isChosen && !named && (texts.length > 2 || indexes.some(isAside)),
  };
}
