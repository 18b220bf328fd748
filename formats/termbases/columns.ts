import { PROPERTIES } from '../../core/termbases/differences.ts';

/** What a column of a table can hold. `other` is kept under its heading. */
export const COLUMN_FIELDS = [
  'term',
  'synonym',
  'forbidden',
  ...PROPERTIES.term,
  'termInfo',
  ...PROPERTIES.section,
  'id',
  'version',
  ...PROPERTIES.entry,
  'translatable',
  'language',
  'targetLanguage',
  'other',
  'ignore',
] as const;

export type ColumnField = (typeof COLUMN_FIELDS)[number];

/** A column about a term belongs to the nearest term column of its language, to its left if there is one. */
export interface ColumnRole {
  field: ColumnField;
  language?: string;
}

/** How a table was read, for a person to correct. */
export interface TableLayout {
  sheets: string[];
  hasHeader: boolean;
  columns: (ColumnRole & { heading: string; samples: string[] })[];
}
