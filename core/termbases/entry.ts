// The terminological entry of ISO 30042 (TBX-Basic). All text is as typed, and what is not stated is left out.

export const TERM_STATUSES = ['preferred', 'admitted', 'forbidden'] as const;

export type TermStatus = (typeof TERM_STATUSES)[number];

/** The language of terms whose file names none, as BCP 47 writes it. */
export const UNDETERMINED = 'und';

/** What a file says that the model has no place for. A name may come more than once. */
export interface Field {
  name: string;
  value: string;
}

export interface Term {
  /** No other term of its section has the same text. */
  text: string;
  /** A term without one may be used. */
  status?: TermStatus;
  /** Such as `fullForm`, `acronym`, `abbreviation`, `shortForm`, `variant` or `phrase`. */
  type?: string;
  /** Such as `noun`, `properNoun`, `verb`, `adjective` or `adverb`. */
  partOfSpeech?: string;
  /** Such as `masculine`, `feminine` or `neuter`. */
  gender?: string;
  usageNote?: string;
  /** A sentence that shows it in use. */
  context?: string;
  contextSource?: string;
  caseSensitive?: boolean;
  fields?: Field[];
}

export interface LanguageSection {
  /** A BCP 47 tag with its region, such as `en` or `pt-BR`. No other section of its entry has the same. */
  language: string;
  definition?: string;
  definitionSource?: string;
  terms: Term[];
  fields?: Field[];
}

/** One concept, in one language or several. */
export interface Entry {
  /** Every stored entry has an id and a version, and an export carries both. */
  id?: string;
  version?: number;
  subject?: string;
  note?: string;
  doNotTranslate?: boolean;
  sections: LanguageSection[];
  fields?: Field[];
}

export type Entries = Iterable<Entry> | AsyncIterable<Entry>;

export const primaryOf = (tag: string): string => tag.split('-')[0].toLowerCase();

/**
 * The sections that serve a language. `pt-BR` is served by its own, or else by plain `pt`, or else by any other
 * Portuguese; `pt` is served by all of them.
 */
export function sectionsIn({ sections }: Pick<Entry, 'sections'>, language: string): LanguageSection[] {
  const related = sections.filter((section) => primaryOf(section.language) === primaryOf(language));
  if (related.length < 2 || !language.includes('-')) return related;
  const tagged = (tag: string): LanguageSection | undefined =>
    related.find((section) => section.language.toLowerCase() === tag);
  const closest = tagged(language.toLowerCase()) ?? tagged(primaryOf(language));
  return closest ? [closest] : related;
}

const rankOf = ({ status }: Term): number => (status === 'preferred' ? 0 : status === 'forbidden' ? 2 : 1);

/** An entry's terms in a language: the preferred first, and the forbidden last. */
export function termsIn(entry: Pick<Entry, 'sections'>, language: string): Term[] {
  return sectionsIn(entry, language)
    .flatMap(({ terms }) => terms)
    .sort((a, b) => rankOf(a) - rankOf(b));
}

export function isPermitted({ status }: Term): boolean {
  return status !== 'forbidden';
}

/** The tags of the sections, in order of first appearance. */
export function languagesOf(entries: Entry[]): string[] {
  const languages = new Set<string>();
  for (const { sections } of entries) for (const { language } of sections) languages.add(language);
  return [...languages];
}
