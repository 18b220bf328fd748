import type { Upos } from '../../core/text/token.ts';

export interface EntryTerm {
  text: string;
  partOfSpeech?: Upos;
  /** A sentence that shows it in use. */
  context?: string;
}

export interface LanguageSection {
  /** A BCP 47 tag, such as `en` or `pt-BR`. */
  language: string;
  /** The preferred term, then its variants. */
  terms: EntryTerm[];
  definition?: string;
}

/** One concept of a termbase, in one language or several. */
export interface TermEntry {
  sections: LanguageSection[];
  note?: string;
}

export type TermEntries = Iterable<TermEntry> | AsyncIterable<TermEntry>;

export interface TermbaseHeader {
  title: string;
  /** The main, or source, language. */
  language: string;
}
