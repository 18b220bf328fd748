import type { Entry, EntryPatch, EntrySection, EntryTerm } from '../../../api/types.ts';
import { quoted } from '../../../direction.ts';

type SectionPatch = NonNullable<EntryPatch['sections']>[number];
export type TermPatch = NonNullable<SectionPatch['terms']>[number];
type Sections = Pick<Entry, 'sections'>;

export function sectionOf({ sections }: Sections, language: string): EntrySection {
  return sections.find((section) => section.language === language) ?? { language, terms: [] };
}

const rankOf = ({ status }: EntryTerm): number =>
  status === 'preferred' ? 0 : status === 'forbidden' ? 2 : 1;

/** The preferred first, and the forbidden last. */
export function rankedTerms(entry: Sections, language: string): EntryTerm[] {
  return sectionOf(entry, language).terms.toSorted((a, b) => rankOf(a) - rankOf(b));
}

/** The term to use. */
export function mainTerm(entry: Sections, language: string): EntryTerm | undefined {
  return rankedTerms(entry, language).find(({ status }) => status !== 'forbidden');
}

/** A corpus in `fr` is served by `fr-CA` too. */
export function definitionIn({ sections }: Sections, language: string | null): string | undefined {
  const primary = (tag: string | null): string | undefined => tag?.split('-')[0];
  const own = sections.find((section) => section.language === language);
  return (own ?? sections.find((section) => primary(section.language) === primary(language)))?.definition;
}

/** The term by which an entry is known, in the first of the languages that it has. */
export function headword(entry: Sections, languages: string[] = []): { text: string; language?: string } {
  const all = [...languages, ...entry.sections.map(({ language }) => language)];
  const language = all.find((each) => sectionOf(entry, each).terms.length > 0);
  return { text: language ? rankedTerms(entry, language)[0].text : '', language };
}

export const titleOf = (entry: Sections, languages?: string[]): string =>
  quoted(headword(entry, languages).text);

export function termPatch(language: string, ...terms: TermPatch[]): EntryPatch {
  return { sections: [{ language, terms }] };
}

/** Adds, corrects or removes a term, as `before` or `after` is empty or not. */
export function respelling(language: string, before: string, after: string): EntryPatch {
  if (before === '') return termPatch(language, { text: after });
  return termPatch(language, after === '' ? { text: before, remove: true } : { text: before, rename: after });
}

/** A language has one preferred term: the one before it becomes admitted. */
export function statusPatch(section: EntrySection, text: string, status: TermPatch['status']): EntryPatch {
  const rivals = section.terms.filter(
    (term) => status === 'preferred' && term.status === status && term.text !== text,
  );
  const demoted = rivals.map((rival): TermPatch => ({ text: rival.text, status: 'admitted' }));
  return termPatch(section.language, ...demoted, { text, status });
}

function changed<Level extends object>(level: Level, changes: object): Level {
  return Object.fromEntries(
    Object.entries({ ...level, ...changes }).filter(([, value]) => value !== null),
  ) as Level;
}

function expectedTerms(
  terms: EntryTerm[],
  { text, rename = text, remove, ...changes }: TermPatch,
): EntryTerm[] {
  if (remove) return terms.filter((term) => term.text !== text);
  const all = terms.some((term) => term.text === text) ? terms : [...terms, { text }];
  return all.map((term) => (term.text === text ? changed(term, { ...changes, text: rename }) : term));
}

/** What to show of an entry until the server has answered. */
export function expected(entry: Entry, { sections = [], ...changes }: EntryPatch): Entry {
  const all = new Map(entry.sections.map((section) => [section.language, section]));
  for (const { language, everyTerm = {}, terms = [], ...own } of sections) {
    const section = sectionOf(entry, language);
    const each = section.terms.map((term) => changed(term, everyTerm));
    all.set(language, changed(section, { ...own, terms: terms.reduce(expectedTerms, each) }));
  }
  return changed(entry, { ...changes, sections: [...all.values()] });
}
