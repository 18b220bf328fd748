import type { Entry, Field, LanguageSection, Term } from '../../../core/termbases/entry.ts';
import { typedTerm } from '../../../core/termbases/text.ts';
import { booleanNamed, genderNamed, partOfSpeechNamed } from '../../../core/termbases/values.ts';
import type { ColumnField } from '../columns.ts';
import { statedLanguage } from '../language-names.ts';
import { SIDES } from '../sides.ts';
import type { Heading } from './headings.ts';

const OF_ENTRY: ColumnField[] = [
  'id',
  'version',
  'subject',
  'doNotTranslate',
  'translatable',
  'language',
  'targetLanguage',
  'ignore',
];
const OF_SECTION: ColumnField[] = ['definition', 'definitionSource'];
/** These describe the translation when they follow it, and anything else describes the source. */
const OF_NEAREST: ColumnField[] = ['status', 'forbidden', 'gender', 'termInfo'];
/** Not within brackets, and not the end of an entity such as `&amp;`. */
const SYNONYM_SEPARATOR = /(?<!&#?\w{1,8})[;|](?![^([]*[)\]])/;

export interface PlacedColumn extends Heading {
  level: 'entry' | 'section' | 'term';
  /** The column of the term that it describes. */
  owner: number;
}

/** Gives each column its language, its level and its term. */
export function placeColumns(headings: Heading[]): PlacedColumn[] {
  const terms = [...headings.keys()].filter((index) => headings[index].field === 'term');
  const unnamed = terms.filter((index) => !headings[index].language);
  const hasTarget = headings.some(({ language }) => language === 'target');
  const languageAt = (index: number): string =>
    headings[index]?.language ?? SIDES[hasTarget ? 0 : Math.max(0, Math.min(unnamed.indexOf(index), 1))];
  const languages = [...new Set(terms.map(languageAt))];
  return headings.map((heading, index) => {
    const { field } = heading;
    if (field === 'term') return { ...heading, language: languageAt(index), level: 'term', owner: index };
    const isRepeated = headings.some(
      (other, i) => i !== index && other.field === field && other.name === heading.name && !other.language,
    );
    const isLoose =
      !heading.language &&
      (field === 'other' || field === 'note') &&
      !(isRepeated && index > terms[0] && languages.length > 1);
    if (OF_ENTRY.includes(field) || isLoose || heading.isOfEntry)
      return { ...heading, language: undefined, level: 'entry', owner: -1 };
    const stated = languages.includes(heading.language ?? '')
      ? heading.language
      : (languages[SIDES.indexOf(heading.language ?? '')] ?? heading.language);
    const own = terms.filter((term) => !stated || languageAt(term) === stated);
    const isBeside = stated || isRepeated || OF_NEAREST.includes(field) || index < (terms.at(-1) ?? 0);
    const owner = (isBeside ? own.findLast((term) => term < index) : undefined) ?? own[0] ?? -1;
    const isOfSection =
      OF_SECTION.includes(field) || (field === 'other' && heading.language && !heading.isOfTerm);
    return {
      ...heading,
      language: stated ?? languageAt(owner),
      level: isOfSection ? 'section' : 'term',
      owner,
    };
  });
}

/** memoQ's flags, such as "CasePermissive;HalfPrefix;NonTerm;Noun". Its defaults say nothing. */
function termInfoFields(cell: string): Field[] {
  return cell.split(/\s*;\s*/).flatMap((value): Field[] => {
    if (/^(CasePermissive|HalfPrefix|)$/.test(value)) return [];
    if (/^CaseSens/.test(value)) return [{ name: 'caseSensitive', value: 'yes' }];
    if (value === 'NonTerm') return [{ name: 'status', value }];
    return [
      {
        name: partOfSpeechNamed(value) ? 'partOfSpeech' : genderNamed(value) ? 'gender' : 'Term_Info',
        value,
      },
    ];
  });
}

/** "fuel tank|petrol tank" and "spark plug; plug" are two terms each. */
export function splitSynonyms(cell: string): string[] {
  if (cell.length > 500 || /^[=+@-]|[.!?]$/.test(cell)) return [cell];
  const parts = cell.split(SYNONYM_SEPARATOR).filter((part) => part.trim() !== '');
  return parts.length > 0 && parts.every((part) => /\p{L}/u.test(part)) ? parts : [cell];
}

type OpenTerm = Term & { fields: Field[] };

/** A row as an entry with unplaced fields. */
export function entryOfRow(
  cells: string[],
  columns: PlacedColumn[],
  split: (cell: string) => string[],
): Entry {
  const entry: Entry & { fields: Field[] } = { sections: [], fields: [] };
  const rowLanguages = ['language', 'targetLanguage'].map((field) => {
    const cell = cells[columns.findIndex((column) => column.field === field)];
    return cell ? statedLanguage(cell) : undefined;
  });
  const sectionOf = ({ language: side = 'source' }: PlacedColumn): LanguageSection => {
    const language = rowLanguages[SIDES.indexOf(side)] ?? side;
    const found = entry.sections.find((section) => section.language === language);
    return found ?? entry.sections[entry.sections.push({ language, terms: [], fields: [] }) - 1];
  };
  const addTerms = (column: PlacedColumn, texts: string[], status?: string): OpenTerm[] => {
    const terms = texts.map((text) => ({
      text: typedTerm(text),
      fields: status ? [{ name: 'status', value: status }] : [],
    }));
    sectionOf(column).terms.push(...terms);
    return terms;
  };
  const termsAt = columns.map((column, i) =>
    column.field === 'term' && cells[i] ? addTerms(column, split(cells[i])) : [],
  );
  for (const [index, value] of cells.entries()) {
    if (!value) continue;
    const column = columns[index] ?? { field: 'other', name: `Column ${index + 1}`, level: 'entry' };
    const { field, level } = column;
    const name = field === 'other' ? (column.name ?? '') : field;
    if (field === 'id') entry.id ??= typedTerm(value);
    else if (field === 'version' && /^[1-9]\d{0,8}$/.test(value)) entry.version = Number(value);
    else if (field === 'term' || field === 'ignore' || field === 'language' || field === 'targetLanguage')
      continue;
    else if (field === 'synonym' || (field === 'forbidden' && booleanNamed(value) === undefined))
      addTerms(
        column,
        value.split('\n').flatMap(splitSynonyms),
        field === 'synonym' ? 'admitted' : 'forbidden',
      );
    else if (level === 'entry') entry.fields.push({ name, value });
    else if (level === 'section') sectionOf(column).fields?.push({ name, value });
    else
      for (const term of termsAt[column.owner] ?? [])
        term.fields.push(...(field === 'termInfo' ? termInfoFields(value) : [{ name, value }]));
  }
  return entry;
}
