import { InputError } from '../../../core/errors.ts';
import { type Entry, primaryOf, termsIn } from '../../../core/termbases/entry.ts';
import { primaryLanguage } from '../../../core/text/language-code.ts';
import { normaliseLine } from '../../../core/text/normalise.ts';
import type { InputFile } from '../../io/input-file.ts';
import type { TableOptions } from '../../tables/sheet.ts';
import { NO_TERMS, readTermbase, type TermbaseFile } from '../../termbases/read.ts';

export interface TermListOptions extends TableOptions {
  /** Picks the column of a glossary, or the terms of a termbase. */
  language?: string;
  /** The heading or number of the column that holds the terms. */
  column?: string;
}

/** The file's own tag for a language that was asked for, or else the plain language that takes in all its regions. */
export function tagIn(file: InputFile, { languages, format }: TermbaseFile, code: string): string {
  const related = languages.filter((tag) => primaryLanguage(tag) === primaryLanguage(code));
  const exact = related.find(
    (tag) => tag.includes('-') && tag.toLowerCase() === code.toLowerCase().replace('_', '-'),
  );
  if (related.length > 0 || languages.length === 0) return exact ?? primaryOf(related[0] ?? code);
  const what = format === 'table' ? 'column' : 'terms';
  const remedy = format === 'table' ? '; --column chooses one' : '';
  throw new InputError(
    `has no ${what} in "${code}", only in ${[...new Set(languages.map(primaryOf))].join(', ')}${remedy}`,
    {
      file: file.name,
    },
  );
}

export function textsIn(entry: Entry, language: string): string[] {
  return termsIn(entry, language)
    .map(({ text }) => normaliseLine(text))
    .filter(Boolean);
}

/** The terms of a list, a table or a termbase: normalised, in their order and case, repeats included. */
export async function readTermList(file: InputFile, options: TermListOptions = {}): Promise<string[]> {
  const warn = (message: string): void => {
    if (message !== NO_TERMS) options.warn?.(message);
  };
  const read = await readTermbase(file, { ...options, source: options.language, warn });
  const { entries, languages, guessed } = read;
  const language = tagIn(file, read, options.language ?? primaryOf(languages[0] ?? ''));
  const isChoice = languages.some((tag) => primaryOf(tag) !== language && !guessed.includes(tag));
  if (options.language === undefined && isChoice)
    warn(`has terms in ${languages.join(', ')}; read those in ${language} (--lang chooses)`);
  return entries.flatMap((entry) => textsIn(entry, language));
}
