// Our own table, which holds all of a termbase. `table/headings.ts` reads its headings back.
import {
  fieldsNamed,
  type Level,
  type LevelName,
  PROPERTIES,
  propertyOf,
  sectionOf,
  shown,
} from '../../../core/termbases/differences.ts';
import type { Entry } from '../../../core/termbases/entry.ts';
import type { Row } from '../../exports/cells.ts';
import { exportRows } from '../../exports/rows.ts';
import { EXCEL_CELL_CHARACTERS } from '../../exports/xlsx.ts';
import type { Writing, Written } from './writing.ts';

/** With more columns than this, a table has a row for each term. */
const WIDEST = 2000;

interface Column<Item> {
  heading: string;
  value(item: Item): string | number | null | undefined;
}

/** "partOfSpeech" is headed "Part of speech". */
export function headingOf(property: string): string {
  const words = property.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return words[0].toUpperCase() + words.slice(1);
}

/** Columns for what any of the items states on a level, and for the `usual` properties anyway. */
function levelColumns<Item>(
  items: Item[],
  name: LevelName,
  levelOf: (item: Item) => Level | undefined,
  { place, keptPlace = place, usual }: { place: string; keptPlace?: string; usual?: string },
): Column<Item>[] {
  const levels = items.flatMap((item) => levelOf(item) ?? []);
  const repeats = new Map<string, number>();
  for (const level of levels)
    for (const { name } of level.fields ?? [])
      repeats.set(name, Math.max(repeats.get(name) ?? 0, fieldsNamed(level, name).length));
  const stated = PROPERTIES[name].filter(
    (key) => key === usual || levels.some((level) => propertyOf(level, key)),
  );
  return [
    ...stated.map((key) => ({
      heading: headingOf(key) + place,
      value: (item: Item) => shown(propertyOf(levelOf(item), key)),
    })),
    ...[...repeats].flatMap(([field, count]) =>
      Array.from({ length: count }, (_, i) => ({
        heading: `Field: ${field}${keptPlace}${i > 0 ? ` (${i + 1})` : ''}`,
        value: (item: Item) => fieldsNamed(levelOf(item), field)[i]?.value,
      })),
    ),
  ];
}

const OF_ENTRY = { place: '', keptPlace: ' [entry]', usual: 'note' };

function languageColumns(entries: Entry[], language: string): Column<Entry>[] {
  const section = (entry: Entry) => sectionOf(entry, language);
  const most = entries.reduce((count, entry) => Math.max(count, section(entry)?.terms.length ?? 0), 1);
  const terms = Array.from({ length: most }, (_, i) => {
    const term = (entry: Entry) => section(entry)?.terms[i];
    const keptPlace = ` [${language} ${i + 1}]`;
    const place = i === 0 ? ` [${language}]` : keptPlace;
    return [
      { heading: `Term${place}`, value: (entry: Entry) => term(entry)?.text },
      ...levelColumns(entries, 'term', term, { place, keptPlace, usual: 'status' }),
    ];
  });
  return [
    ...terms.flat(),
    ...levelColumns(entries, 'section', section, { place: ` [${language}]`, usual: 'definition' }),
  ];
}

function write<Item extends Pick<Entry, 'id' | 'version'>>(
  { format, entries, omissions }: Writing,
  items: Item[],
  own: Column<Item>[],
): Written {
  const columns: Column<Item>[] = [
    { heading: 'ID', value: ({ id }) => id },
    { heading: 'Version', value: ({ version }) => version },
    ...own,
  ];
  for (const item of format === 'csv' ? [] : items) {
    for (const column of columns) {
      const cell = String(column.value(item) ?? '');
      if (format === 'tsv' && /[\t\n]/.test(cell)) omissions.add('line breaks and tabs within cells', cell);
      if (format === 'xlsx' && cell.length > EXCEL_CELL_CHARACTERS)
        omissions.add('ends of texts too long for a cell', cell);
    }
  }
  function* rows(): Generator<Row> {
    for (const item of items)
      yield Object.fromEntries(columns.map(({ heading, value }) => [heading, value(item)]));
  }
  const headings = columns.map(({ heading }) => heading);
  return {
    entries: entries.length,
    chunks: () => exportRows(format === 'xlsx' || format === 'csv' ? format : 'tsv', headings, rows()),
  };
}

function writeByTerm(writing: Writing): Written {
  const rows = writing.entries.flatMap((entry) =>
    entry.sections.flatMap((section, i) =>
      Array.from({ length: Math.max(1, section.terms.length) }, (_, j) => ({
        id: entry.id,
        version: entry.version,
        language: section.language,
        entry: i + j === 0 ? entry : undefined,
        section: j === 0 ? section : undefined,
        term: section.terms.at(j),
      })),
    ),
  );
  return write(writing, rows, [
    { heading: 'Language', value: ({ language }) => language },
    { heading: 'Term', value: ({ term }) => term?.text },
    ...levelColumns(rows, 'term', ({ term }) => term, { place: '', keptPlace: ' [term]', usual: 'status' }),
    ...levelColumns(rows, 'section', ({ section }) => section, { place: '', keptPlace: ' [language]' }),
    ...levelColumns(rows, 'entry', ({ entry }) => entry, OF_ENTRY),
  ]);
}

/** A row for each entry, with its languages side by side. */
export function writeTable(writing: Writing): Written {
  const { entries, languages } = writing;
  const columns = [
    ...languages.flatMap((language) => languageColumns(entries, language)),
    ...levelColumns(entries, 'entry', (entry) => entry, OF_ENTRY),
  ];
  return columns.length > WIDEST ? writeByTerm(writing) : write(writing, entries, columns);
}
