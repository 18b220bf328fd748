// A three-way merge: what two people did to one entry, field by field.
import { isEmptySection, stated } from './categories.ts';
import {
  alignTerms,
  fieldNames,
  fieldsNamed,
  fieldText,
  type Level,
  type LevelName,
  levelDifferences,
  NO_ENTRY,
  type Place,
  PROPERTIES,
  propertyOf,
  sectionOf,
  shown,
} from './differences.ts';
import type { Entry, Field, LanguageSection, Term } from './entry.ts';
import { withoutStaleStatus } from './patch.ts';

export interface Conflict extends Place {
  current: string | null;
  proposed: string | null;
}

/** What a field takes when both changed it. `both` keeps two texts, and the current of two values from a list. */
export type Preference = 'current' | 'proposed' | 'both';

type Versions<Item> = [base: Item | undefined, current: Item | undefined, proposed: Item | undefined];
type Where = Omit<Place, 'field'>;

const FREE_TEXT = /^(subject|note|definition(Source)?|usageNote|context(Source)?)$/;

/** Two texts as one, without saying anything twice. */
export function joinTexts(first: string | undefined, second: string, separator = '\n'): string {
  if (!first || second.includes(first)) return second;
  return first.includes(second) ? first : first + separator + second;
}

class Merger {
  readonly conflicts: Conflict[] = [];
  private readonly preference: Preference;

  constructor(preference: Preference) {
    this.preference = preference;
  }

  private choose(place: Place, [base, current, proposed]: (string | null)[]): Preference {
    if (proposed === base || proposed === current) return 'current';
    if (current === base) return 'proposed';
    this.conflicts.push({ ...place, current, proposed });
    return this.preference;
  }

  private fields(where: Where, versions: Versions<Level>): Field[] {
    const [, current, proposed] = versions;
    let fields = current?.fields ?? [];
    for (const name of fieldNames(...versions)) {
      const texts = versions.map((level) => fieldText(level, name));
      const choice = this.choose({ ...where, field: name }, texts);
      if (choice === 'current') continue;
      if (choice === 'proposed') fields = fields.filter((field) => field.name !== name);
      const kept = fields.filter((field) => field.name === name).map(({ value }) => value);
      fields = [...fields, ...fieldsNamed(proposed, name).filter(({ value }) => !kept.includes(value))];
    }
    return fields;
  }

  private level(name: LevelName, where: Where, versions: Versions<Level>): object {
    const merged: Record<string, unknown> = {};
    for (const field of PROPERTIES[name]) {
      const values = versions.map((level) => propertyOf(level, field));
      const [, current, proposed] = values;
      const choice = this.choose({ ...where, field }, values.map(shown));
      if (choice === 'both' && FREE_TEXT.test(field))
        merged[field] = joinTexts(String(current), String(proposed), field === 'subject' ? '; ' : '\n');
      else merged[field] = choice === 'proposed' ? proposed : current;
    }
    return { ...merged, fields: this.fields(where, versions) };
  }

  private term(language: string, versions: Versions<Term>): Term[] {
    const [base, current, proposed] = versions;
    if (!current || !proposed) {
      const left = current ?? proposed;
      if (!left || !base) return left ? [left] : [];
      if (left.text === base.text && levelDifferences('term', base, left).length === 0) return [];
      // One removed the term, and the other changed it.
      const texts = { current: current?.text ?? null, proposed: proposed?.text ?? null };
      this.conflicts.push({ language, term: base.text, field: 'term', ...texts });
      const chosen = this.preference === 'proposed' ? proposed : current;
      return chosen ? [chosen] : [];
    }
    const where = { language, term: current.text };
    const texts = versions.map((term) => term?.text ?? null);
    const { text } = this.choose({ ...where, field: 'term' }, texts) === 'proposed' ? proposed : current;
    return [withoutStaleStatus(current, stated({ text, ...this.level('term', where, versions) }))];
  }

  private section(language: string, versions: Versions<LanguageSection>): LanguageSection {
    const [base, current, proposed] = versions.map((section) => section?.terms ?? []);
    const [toCurrent, toProposed] = [alignTerms(base, current, true), alignTerms(base, proposed, true)];
    const addedTo = (terms: Term[], aligned: Map<Term, Term>): Term[] =>
      terms.filter((term) => ![...aligned.values()].includes(term));
    const [ours, theirs] = [addedTo(current, toCurrent), addedTo(proposed, toProposed)];
    const twins = alignTerms(ours, theirs, false);
    const rows = [
      ...base.map((term): Versions<Term> => [term, toCurrent.get(term), toProposed.get(term)]),
      ...ours.map((term): Versions<Term> => [undefined, term, twins.get(term)]),
      ...addedTo(theirs, twins).map((term): Versions<Term> => [undefined, undefined, term]),
    ];
    const placeOf = ([, term]: Versions<Term>): number => (term ? current.indexOf(term) : current.length);
    const byText = new Map<string, Term>();
    for (const row of rows.sort((a, b) => placeOf(a) - placeOf(b)))
      for (const term of this.term(language, row))
        byText.set(term.text, { ...term, ...byText.get(term.text) });
    return stated({
      language,
      ...this.level('section', { language }, versions),
      terms: [...byText.values()],
    });
  }

  entry(versions: [Entry, Entry, Entry]): Entry {
    const [base, current, proposed] = versions;
    const languages = new Set([...current.sections, ...proposed.sections].map(({ language }) => language));
    const sections = [...languages].map((tag) =>
      this.section(tag, [sectionOf(base, tag), sectionOf(current, tag), sectionOf(proposed, tag)]),
    );
    return stated({
      ...this.level('entry', {}, versions),
      sections: sections.filter((section) => !isEmptySection(section)),
    });
  }
}

/** `current` with all that `proposed` changed since `base`. With no base, nothing is taken away. */
export function mergeVersions(
  base: Entry | undefined,
  current: Entry,
  proposed: Entry,
  preference: Preference = 'current',
): { entry: Entry; conflicts: Conflict[] } {
  const merger = new Merger(preference);
  return { entry: merger.entry([base ?? NO_ENTRY, current, proposed]), conflicts: merger.conflicts };
}

/** Two entries of one concept as one. The first keeps its preferred terms, and no text of either is lost. */
export function joinEntries(first: Entry, second: Entry): Entry {
  const { entry } = mergeVersions(undefined, first, second, 'both');
  const sections = entry.sections.map((section) => {
    const own =
      sectionOf(first, section.language)?.terms.filter(({ status }) => status === 'preferred') ?? [];
    const isDemoted = ({ text, status }: Term): boolean =>
      status === 'preferred' && own.length > 0 && !own.some((term) => term.text === text);
    const terms = section.terms.map(
      (term): Term => (isDemoted(term) ? { ...term, status: 'admitted' } : term),
    );
    return { ...section, terms };
  });
  return { ...entry, sections };
}

/** The entry without some terms, and a new entry that has them. A language that moves whole takes its definition. */
export function splitEntry(
  entry: Entry,
  isMoved: (language: string, text: string) => boolean,
): [Entry, Entry] {
  const [kept, moved]: LanguageSection[][] = [[], []];
  for (const section of entry.sections) {
    const { language } = section;
    const terms = section.terms.filter(({ text }) => isMoved(language, text));
    if (terms.length === 0) kept.push(section);
    else if (terms.length === section.terms.length) moved.push(section);
    else {
      kept.push({ ...section, terms: section.terms.filter((term) => !terms.includes(term)) });
      moved.push({ language, terms });
    }
  }
  return [{ ...entry, sections: kept }, stated({ subject: entry.subject, sections: moved })];
}
