import { InputError } from '../../../core/errors.ts';
import type { Entry } from '../../../core/termbases/entry.ts';
import type { InputFile } from '../../io/input-file.ts';
import { columnCells, dataRows } from '../../tables/outline.ts';
import { sheetNames } from '../../tables/read.ts';
import { withoutTotals } from '../../tables/records.ts';
import type { Sheet } from '../../tables/sheet.ts';
import type { TableLayout } from '../columns.ts';
import type { TermbaseOptions } from '../options.ts';
import { type Layout, layoutOf, missingColumn } from './layout.ts';
import { entryOfRow, placeColumns, splitSynonyms } from './rows.ts';

const SAMPLES = 3;

/** The sheets that have columns of terms; failing that, the only one with data. */
function relevant(file: InputFile, layouts: Layout[], { warn, column }: TermbaseOptions): Layout[] {
  const filled = layouts.filter(({ outline }) => outline.body.length > 0);
  const headed = filled.filter(({ isHeaded }) => isHeaded);
  const names = (some: Layout[]): string => sheetNames(some.map(({ outline }) => outline.sheet));
  if (column !== undefined && filled.length === 1 && headed.length === 0)
    throw missingColumn(file, filled[0], column);
  if (filled.length <= 1) return filled;
  if (headed.length === 0)
    throw new InputError(`has several sheets (${names(filled)}); choose one with --sheet`, {
      file: file.name,
    });
  warn?.(`read ${names(headed)} of its ${filled.length} sheets; --sheet chooses one`);
  return headed;
}

async function sheetEntries(
  { outline, columns: headings }: Layout,
  options: TermbaseOptions,
): Promise<Entry[]> {
  const columns = placeColumns(headings);
  const has = (field: string): boolean => columns.some((column) => column.field === field);
  const isExport = has('id') && has('version');
  const hasRowPerTerm = has('language') && !has('targetLanguage');
  // A table with a row for each term says on every row what it knows of the term.
  if (hasRowPerTerm && !isExport)
    for (const column of columns)
      if (column.level === 'entry' && /^(other|note)$/.test(column.field) && !/^E_/.test(column.name ?? ''))
        Object.assign(column, { level: 'term', owner: columns.findIndex(({ field }) => field === 'term') });
  const isGlossary =
    !isExport && !has('language') && columns.filter(({ field }) => field === 'term').length > 1;
  let firstSplit: string | undefined;
  const split = (cell: string): string[] => {
    const parts = isGlossary && /[;|]/.test(cell) ? splitSynonyms(cell) : [cell];
    if (parts.length > 1) firstSplit ??= cell;
    return parts;
  };

  const entries: Entry[] = [];
  const byId = new Map<string, Entry>();
  for await (const { cells } of withoutTotals(dataRows(outline), options)) {
    if (cells[0].startsWith('# ')) continue;
    const entry = entryOfRow(cells, columns, split);
    const earlier = hasRowPerTerm && entry.id ? byId.get(entry.id) : undefined;
    if (earlier) {
      const said = new Set(earlier.fields?.map((field) => JSON.stringify(field)));
      earlier.sections.push(...entry.sections);
      earlier.fields?.push(...(entry.fields ?? []).filter((field) => !said.has(JSON.stringify(field))));
    } else {
      entries.push(entry);
      if (hasRowPerTerm && entry.id) byId.set(entry.id, entry);
    }
  }
  if (firstSplit) options.warn?.(`cells such as "${firstSplit}" were read as several terms`);
  return entries;
}

function describe({ outline, columns }: Layout, sheets: Sheet[]): TableLayout {
  return {
    sheets: sheets.map(({ name }) => name).filter(Boolean),
    hasHeader: outline.header !== undefined,
    columns: placeColumns(columns).map(({ field, language }, index) => ({
      field,
      language,
      heading: outline.header?.cells[index] ?? '',
      samples: columnCells(outline.body, index).slice(0, SAMPLES),
    })),
  };
}

/** A table's entries with unplaced fields, be there a row for each entry or for each term. */
export async function readTableEntries(
  file: InputFile,
  sheets: Sheet[],
  options: TermbaseOptions,
): Promise<{ entries: Entry[]; table?: TableLayout }> {
  const all: Layout[] = [];
  for (const sheet of sheets) all.push(await layoutOf(sheet, options));
  const layouts = relevant(file, all, options);
  const entries: Entry[][] = [];
  for (const layout of layouts) entries.push(await sheetEntries(layout, options));
  return { entries: entries.flat(), table: layouts[0] && describe(layouts[0], sheets) };
}
