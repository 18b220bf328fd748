import { UsageError } from '../errors.ts';
import { isEmptySection, spellsStatus, stated } from './categories.ts';
import type { Entry, LanguageSection, Term } from './entry.ts';

/** A property that is left out stays as it was, and null clears it. */
type Changes<Level, Fixed extends keyof Level> = { [Key in Exclude<keyof Level, Fixed>]?: Level[Key] | null };

export interface TermPatch extends Changes<Term, 'text'> {
  /** Names the term. One that the section lacks is added. */
  text: string;
  rename?: string;
  remove?: boolean;
}

export interface SectionPatch extends Changes<LanguageSection, 'language' | 'terms'> {
  language: string;
  remove?: boolean;
  everyTerm?: Changes<Term, 'text'>;
  terms?: TermPatch[];
}

export interface EntryPatch extends Changes<Entry, 'id' | 'version' | 'sections'> {
  sections?: SectionPatch[];
}

function changed<Level extends object>(level: Level, changes: object): Level {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  return stated({ ...level, ...Object.fromEntries(given) });
}

/** A file's own word for a status, such as "superseded", goes when the status changes. */
export function withoutStaleStatus(before: Term, after: Term): Term {
  if (before.status === after.status || !before.fields?.some(spellsStatus)) return after;
  const stale = before.fields.filter(spellsStatus).map(({ value }) => value);
  const fields = after.fields?.filter((field) => !(spellsStatus(field) && stale.includes(field.value)));
  return stated({ ...after, fields });
}

function patchTerms(terms: Term[], { text, rename = text, remove, ...changes }: TermPatch): Term[] {
  if (remove) return terms.filter((term) => term.text !== text);
  if (rename !== text && terms.some((term) => term.text === rename))
    throw new UsageError(`the entry has the term "${rename}" already`);
  const all = terms.some((term) => term.text === text) ? terms : [...terms, { text }];
  return all.map((term) =>
    term.text === text ? withoutStaleStatus(term, changed(term, { ...changes, text: rename })) : term,
  );
}

function patchSections(sections: LanguageSection[], patch: SectionPatch): LanguageSection[] {
  const { language, remove, everyTerm, terms = [], ...changes } = patch;
  if (remove) return sections.filter((section) => section.language !== language);
  const isThere = sections.some((section) => section.language === language);
  return (isThere ? sections : [...sections, { language, terms: [] }]).map((section) => {
    if (section.language !== language) return section;
    const forAll = everyTerm ? section.terms.map(({ text }) => ({ ...everyTerm, text })) : [];
    return changed(section, { ...changes, terms: [...forAll, ...terms].reduce(patchTerms, section.terms) });
  });
}

export function applyPatch(entry: Entry, { sections = [], ...changes }: EntryPatch): Entry {
  const patched = sections.reduce(patchSections, entry.sections);
  return changed(entry, { ...changes, sections: patched.filter((section) => !isEmptySection(section)) });
}

export function hasTerms({ sections }: Entry): boolean {
  return sections.some(({ terms }) => terms.length > 0);
}
