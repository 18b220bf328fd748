import { parse } from 'csv-parse/sync';

/** How a delimited text file is written. A list of one column counts as tab-separated. */
export interface Dialect {
  delimiter: string;
  /** Whether a quoted cell can hold the delimiter or a line break. */
  isQuoted: boolean;
  /** How many cells a typical row has. */
  width: number;
}

/** Excel's way for a file to name its own delimiter. */
export const SEPARATOR_LINE = /^"?sep=(.)"?$/i;

/** Between commas or semicolons. A tab within it separates nothing. */
const QUOTED_CELL = /(?<=[,;])"[^"]*(?:""[^"]*)*"(?=[,;\n])/g;

const TITLE_ROWS = 3;
const SAMPLE_ROWS = 200;

export function csvOptions(delimiter: string) {
  return {
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
    ltrim: true,
    skip_empty_lines: true,
  };
}

/** The rows in the start of a file, less empty ones and comments. */
export function sampleRows(sample: string, delimiter: string, isStrict = false): string[][] {
  const options = {
    ...csvOptions(delimiter),
    relax_quotes: !isStrict,
    skip_records_with_error: true,
    to: SAMPLE_ROWS,
  };
  return parse(sample, options).filter(
    (cells) => cells.some((cell) => cell.trim()) && !/^(# |```)/.test(cells[0]),
  );
}

/** The share of rows that the delimiter splits, below any title. */
function splitShare(sample: string, delimiter: string): number {
  // The commas of "1,2-dichloroethane" and "N,N-dimethyl" separate nothing.
  const rows = sampleRows(
    sample.replace(/(?<=\b(\d{1,2}|[A-Z])'?),(?=(\d{1,2}'?,){0,6}(\d{1,2}|[A-Z])'?-\p{L})/gu, ''),
    delimiter,
  );
  const first = rows.findIndex((cells) => cells.length > 1);
  if (first < 0) return 0;
  if (rows[first].some((cell) => /^terms?$/i.test(cell.trim())) && first <= TITLE_ROWS) return 1;
  const body = first <= TITLE_ROWS && rows.length - first > first ? rows.slice(first) : rows;
  return body.filter((cells) => cells.length > 1).length / body.length;
}

/** Whether every row has the same three cells or more, which marks within the cells do not bring about. */
function splitsEvenly(sample: string, delimiter: string): boolean {
  // The sample may end in the middle of its last row.
  const [first, ...rest] = sampleRows(sample, delimiter).slice(0, -1);
  return rest.length > 0 && first.length > 2 && rest.every((cells) => cells.length === first.length);
}

export function detectDialect(sample: string): Dialect {
  const declared = SEPARATOR_LINE.exec(sample.split('\n', 1)[0])?.[1];
  const lines = sample
    .replace(QUOTED_CELL, '')
    .split('\n')
    .filter((line) => line.trim());
  const hasTabs = lines.filter((line) => line.trimStart().includes('\t')).length >= lines.length / 2;
  // Semicolons come before commas, since a file with decimal commas has both on every line.
  const marks = declared || hasTabs ? [] : [';', ',', '|'].filter((mark) => splitShare(sample, mark) >= 0.8);
  const even = marks.length > 1 ? marks.find((mark) => splitsEvenly(sample, mark)) : undefined;
  const delimiter = declared ?? even ?? marks[0] ?? '\t';
  // Most TSV has no quoting, and a stray quotation mark in it must not swallow the lines that follow.
  const isTabbed = delimiter === '\t';
  const rows = isTabbed && !sample.includes('"') ? [] : sampleRows(sample, delimiter, isTabbed);
  const needsQuotes = (cell: string): boolean =>
    cell.includes('\n') !== cell.includes('\t') && cell.trim() === cell;
  const isQuoted = !isTabbed || rows.some((cells) => cells.length > 1 && cells.some(needsQuotes));
  return { delimiter, isQuoted, width: rows[rows.length >> 1]?.length ?? 1 };
}
