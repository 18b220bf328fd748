import type { InputFile } from '../input-file.ts';
import { readRecords } from '../tables/records.ts';
import type { TableOptions } from '../tables/sheet.ts';

export interface TermListOptions extends TableOptions {
  /** Picks the column of a glossary, or the terms of a termbase. */
  language?: string;
  /** The heading or number of the column that holds the terms. */
  column?: string;
}

/** The terms of a list, a table or a termbase: normalised, in their order and case, repeats included. */
export async function readTermList(file: InputFile, options: TermListOptions = {}): Promise<string[]> {
  const term = { headings: ['term', 'terms'], choice: options.column, flag: '--column' };
  const terms: string[] = [];
  for await (const { values } of readRecords(file, { term }, options))
    if (values.term) terms.push(values.term);
  return terms;
}
