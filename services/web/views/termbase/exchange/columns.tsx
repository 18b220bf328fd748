import type { JSX } from 'preact';
import type { Import } from '../../../api/types.ts';
import { Choice } from '../../../components/controls.tsx';
import { type Column, Table } from '../../../components/figures.tsx';
import { LanguageInput } from '../../../components/language-input.tsx';
import { Text } from '../../../components/text.tsx';

type FileColumn = NonNullable<Import['table']>['columns'][number];
export type Role = Pick<FileColumn, 'field' | 'language'>;

/** Each field's name, and whether it belongs to a language. */
const FIELDS: Record<Role['field'], [label: string, hasLanguage: boolean]> = {
  term: ['Term', true],
  synonym: ['Synonym', true],
  forbidden: ['Forbidden term', true],
  status: ['Status', true],
  definition: ['Definition', true],
  definitionSource: ['Source of the definition', true],
  context: ['Context', true],
  contextSource: ['Source of the context', true],
  usageNote: ['Usage note', true],
  partOfSpeech: ['Part of speech', true],
  gender: ['Gender', true],
  type: ['Type of term', true],
  caseSensitive: ['Case matters', true],
  termInfo: ["memoQ's Term_Info", true],
  subject: ['Subject', false],
  note: ['Note', false],
  doNotTranslate: ['Do not translate', false],
  translatable: ['Translatable', false],
  id: ["The entry's id", false],
  version: ["The entry's version", false],
  language: ["The row's language", false],
  targetLanguage: ["The row's target language", false],
  other: ['Keep under its heading', false],
  ignore: ['Leave out', false],
};
const OPTIONS = Object.entries(FIELDS).map(([field, [label]]) => [field, label] as const);

interface ColumnsProps {
  columns: FileColumn[];
  languages: string[];
  onAssign(roles: Role[]): void;
}

/** What each column of a table holds, for the person to correct. */
export function ColumnRoles({ columns, languages, onAssign }: ColumnsProps): JSX.Element {
  const assign = (column: FileColumn, { field, language }: Role): void => {
    const role = { field, language: FIELDS[field][1] ? language || undefined : undefined };
    onAssign(
      columns.map((each) => (each === column ? role : { field: each.field, language: each.language })),
    );
  };
  const nameOf = (column: FileColumn): string => column.heading || `Column ${columns.indexOf(column) + 1}`;
  const layout: Column<FileColumn>[] = [
    { heading: 'Column', class: 'tight', cell: (column) => <Text>{nameOf(column)}</Text> },
    {
      heading: 'Begins with',
      class: 'muted samples wide',
      cell: ({ samples }) => <Text>{samples.join(' · ')}</Text>,
    },
    {
      heading: 'Holds',
      cell: (column) => (
        <Choice
          aria-label={`What ${nameOf(column)} holds`}
          options={OPTIONS}
          value={column.field}
          onChoose={(field) => assign(column, { ...column, field: field as Role['field'] })}
        />
      ),
    },
    {
      heading: 'Language',
      cell: (column) =>
        FIELDS[column.field][1] && (
          <LanguageInput
            label={`Language of ${nameOf(column)}`}
            empty="As the term beside it"
            first={languages}
            value={column.language}
            onChoose={(language) => assign(column, { ...column, language })}
          />
        ),
    },
  ];
  return <Table label="Columns" columns={layout} items={columns} />;
}
