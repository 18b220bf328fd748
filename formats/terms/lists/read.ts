import { primaryLanguage } from '../../../core/text/language-code.ts';
import type { InputFile } from '../../io/input-file.ts';
import { readRecords } from '../../tables/records.ts';
import type { TableOptions } from '../../tables/sheet.ts';
import { readJsonFields } from './json.ts';
import { termFileKind } from './kind.ts';
import { readTermbase } from './termbase.ts';

export interface TermListOptions extends TableOptions {
  /** Picks the column of a glossary, or the terms of a termbase. */
  language?: string;
  /** The heading or number of the column that holds the terms. */
  column?: string;
}

const TERM_HEADINGS = [
  ...[
    'term',
    'terms',
    'preferred term',
    'terme',
    'termes',
    'termen',
    'término',
    'términos',
    'termo',
    'termos',
  ],
  ...['Benennung', 'Begriff', 'Terminus'],
];
/** Ordinary words, which head a column only when there are other columns beside it. */
const LOOSE_HEADINGS = [
  'source term',
  'keyword',
  'keywords',
  'phrase',
  'expression',
  'candidate',
  'word',
  'lemma',
  'entry',
  'label',
  'name',
  'source',
];

async function termbaseTerms(file: InputFile, options: TermListOptions): Promise<string[]> {
  const { languages, concepts } = await readTermbase(file, [options.language], options);
  if (options.language === undefined && languages.length > 1) {
    options.warn?.(`has terms in ${languages.join(', ')}; read those in ${languages[0]} (--lang chooses)`);
  }
  const language = options.language === undefined ? languages[0] : primaryLanguage(options.language);
  return concepts.flatMap((concept) => concept.get(language) ?? []);
}

/** The terms of a list, a table or a termbase: normalised, in their order and case, repeats included. */
export async function readTermList(file: InputFile, options: TermListOptions = {}): Promise<string[]> {
  const kind = await termFileKind(file, options);
  if (kind === 'tbx') return termbaseTerms(file, options);
  const terms: string[] = [];
  if (kind === 'json') {
    for await (const [term] of readJsonFields(file, [options.column ?? 'term'], options)) terms.push(term);
  } else {
    const { language, column: choice } = options;
    const term = {
      headings: TERM_HEADINGS,
      looseHeadings: LOOSE_HEADINGS,
      language,
      choice,
      flag: '--column',
    };
    for await (const { values } of readRecords(file, { term }, options)) terms.push(values.term);
  }
  return terms.filter((term) => term !== '' && !term.startsWith('# '));
}
