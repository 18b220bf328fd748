import { InputError } from '../../../core/errors.ts';
import { tagOf } from '../../../core/termbases/tags.ts';
import { nameKey } from '../../../core/termbases/values.ts';
import type { InputFile } from '../../io/input-file.ts';
import { namesLanguage, USUAL_LANGUAGES } from '../../tables/language-headings.ts';
import {
  chosenColumn,
  columnCells,
  columnIndexes,
  describeColumns,
  isNumericColumn,
  type Outline,
  outlineOf,
} from '../../tables/outline.ts';
import type { Sheet, TableRow } from '../../tables/sheet.ts';
import { languageNamed } from '../language-names.ts';
import type { TermbaseOptions } from '../options.ts';
import { SIDES } from '../sides.ts';
import { type Heading, LOOSE_HEADINGS, readHeading } from './headings.ts';

export interface Layout {
  outline: Outline;
  columns: Heading[];
  /** Whether a heading, or a person, said where the terms are. */
  isHeaded: boolean;
}

const MOST_WORDS_IN_A_TERM = 6;

const isCode = (cell = ''): boolean =>
  /^[a-z]{2}([-_]\w{2,4})?$/i.test(cell) && languageNamed(cell) !== undefined;
/** DeepL's rows may end in their two languages. */
const endsInCodes = ({ cells }: TableRow): boolean =>
  cells.length === 4 && isCode(cells[2]) && isCode(cells[3]) && !cells.slice(0, 2).every(isCode);

function headsTerms(cell: string, isAlone: boolean, { source, target, column }: TermbaseOptions): boolean {
  if (cell === '') return false;
  if (column !== undefined && nameKey(cell) === nameKey(column)) return true;
  if ([source, target].some((code) => code !== undefined && namesLanguage(cell, code))) return true;
  if (isAlone)
    return (
      !/\s.*\s/.test(cell) &&
      /term|benennung|begriff/.test(nameKey(cell)) &&
      readHeading(cell).field === 'term'
    );
  const { field, language = '' } = readHeading(cell);
  // Many short words are also the code of a language.
  if (cell.length === 2) return USUAL_LANGUAGES.includes(language);
  return field === 'term' || LOOSE_HEADINGS.includes(nameKey(cell));
}

async function findHeader(sheet: Sheet, options: TermbaseOptions): Promise<Outline> {
  const outline = await outlineOf(sheet, (cell, isAlone) => headsTerms(cell, isAlone, options));
  const { header, body } = outline;
  const [first, ...rest] = header ? [header, ...body] : body;
  if (!first) return outline;
  const isAllCodes = first.cells.length > 1 && first.cells.every(isCode);
  const isDeepL = endsInCodes(first) && rest.every(endsInCodes);
  const hasHeader = options.hasHeader ?? (isAllCodes || (header !== undefined && !isDeepL));
  return hasHeader
    ? { ...outline, header: first, body: rest }
    : { ...outline, header: undefined, body: [first, ...rest] };
}

/** Translations are short and vary, unlike comments and tags. */
function holdsTerms(body: TableRow[], index: number): boolean {
  const cells = columnCells(body, index);
  const words = cells.join(' ').split(' ').length;
  const firstWords = body
    .map((row) => row.cells.find(Boolean))
    .join(' ')
    .split(' ').length;
  const isShort = words / cells.length <= Math.max(MOST_WORDS_IN_A_TERM, (2 * firstWords) / body.length);
  return isShort && (cells.length < 8 || new Set(cells).size > cells.length / 4);
}

/** Source, target and comment, as OmegaT and the translation engines have them. */
function byPosition({ body, header }: Outline, columns: Heading[]): void {
  const filled = columnIndexes(body);
  const texts = filled.filter((index) => !isNumericColumn(body, index));
  const free = texts.filter((index) => columns[index].field === 'other');
  const [first = header ? texts[0] : filled[0], second, third] = free;
  if (first === undefined) return;
  columns[first] = { field: 'term', language: 'source' };
  if (second !== undefined && holdsTerms(body, second))
    columns[second] = { field: 'term', language: 'target' };
  else if (second !== undefined && !header) columns[second] = { field: 'note' };
  if (header) return;
  if (body.some(endsInCodes) && body.every((row) => endsInCodes(row) || row.cells.length === 2))
    columns.splice(2, 2, { field: 'language' }, { field: 'targetLanguage' });
  else if (third !== undefined) columns[third] = { field: 'note' };
}

/** "Source" heads the terms beside "Target", and a reference beside "Term" or "English". */
function settleSides(columns: Heading[], headings: string[]): void {
  const terms = columns.filter(({ field }) => field === 'term');
  const named = terms.filter(({ language }) => !SIDES.includes(language ?? ''));
  const hasTarget = terms.some(({ language }) => language === 'target');
  for (const [index, column] of columns.entries()) {
    const isSpare = hasTarget ? named.some(({ language }) => !language) : named.length > 0;
    if (column.field !== 'term' || nameKey(headings[index] ?? '') !== 'source' || !isSpare) continue;
    const before = columns[index - 1];
    const field =
      before?.field === 'definition'
        ? 'definitionSource'
        : before?.field === 'context'
          ? 'contextSource'
          : 'other';
    if (index > columns.indexOf(named[0]) || named.length > 1)
      columns[index] = {
        field,
        name: headings[index],
        language: field === 'other' ? undefined : before.language,
      };
  }
}

/** What each column of a sheet holds: as a person says, else by its heading, else by its place. */
export async function layoutOf(sheet: Sheet, options: TermbaseOptions): Promise<Layout> {
  const outline = await findHeader(sheet, options);
  const headings = outline.header?.cells ?? [];
  const width = Math.max(headings.length, ...outline.body.map(({ cells }) => cells.length));
  const unnamed = (index: number): Heading => ({
    field: 'other',
    name: headings[index] || `Column ${index + 1}`,
  });
  const columns = Array.from({ length: width }, (_, i) =>
    headings[i] ? readHeading(headings[i]) : unnamed(i),
  );
  settleSides(columns, headings);
  const hasTerms = (): boolean =>
    columns.some(({ field, language }) => field === 'term' && language !== 'target');
  const loose = LOOSE_HEADINGS.map((key) => headings.map(nameKey).indexOf(key)).find((index) => index >= 0);
  if (!hasTerms() && loose !== undefined) columns[loose] = { field: 'term' };
  let isHeaded = hasTerms();
  if (!isHeaded) byPosition(outline, columns);

  for (const [index, role] of (options.columns ?? []).slice(0, width).entries()) {
    if (!role) continue;
    const language = role.language && (SIDES.includes(role.language) ? role.language : tagOf(role.language));
    const isAsRead = role.field === columns[index].field && language === columns[index].language;
    if (!isAsRead) columns[index] = { ...unnamed(index), field: role.field, language };
  }
  if (options.column !== undefined && outline.body.length > 0) {
    const chosen = chosenColumn(outline, options.column);
    isHeaded = chosen !== undefined;
    columns.fill({ field: 'ignore' });
    if (chosen !== undefined) columns[chosen] = { field: 'term' };
  }
  return { outline, columns, isHeaded };
}

export function missingColumn(file: InputFile, { outline }: Layout, choice: string): InputError {
  const reason = `has no column "${choice}"; choose it with --column (its columns are ${describeColumns(outline)})`;
  return new InputError(reason, { file: file.name });
}
