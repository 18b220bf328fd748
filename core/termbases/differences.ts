import type { Entry, Field, LanguageSection, Term } from './entry.ts';
import { spellingKey } from './text.ts';

export interface Place {
  language?: string;
  term?: string;
  /** A property, the name of a kept field, `term` for the term itself, or `state`. */
  field: string;
}

export interface Difference extends Place {
  before: string | null;
  after: string | null;
}

export type Level = Entry | LanguageSection | Term;

export const PROPERTIES = {
  entry: ['subject', 'note', 'doNotTranslate'],
  section: ['definition', 'definitionSource'],
  term: [
    'status',
    'type',
    'partOfSpeech',
    'gender',
    'usageNote',
    'context',
    'contextSource',
    'caseSensitive',
  ],
} as const;

export type LevelName = keyof typeof PROPERTIES;

export const NO_ENTRY: Entry = { sections: [] };

export function propertyOf(level: Level | undefined, property: string): string | boolean | undefined {
  return (level as Record<string, string | boolean> | undefined)?.[property];
}

export function shown(value: string | boolean | undefined): string | null {
  return value === true ? 'yes' : value || null;
}

export function fieldsNamed(level: Level | undefined, name: string): Field[] {
  return level?.fields?.filter((field) => field.name === name) ?? [];
}

/** All the values of a kept field, a line each. */
export function fieldText(level: Level | undefined, name: string): string | null {
  const values = fieldsNamed(level, name).map(({ value }) => value);
  return values.join('\n') || null;
}

export function fieldNames(...levels: (Level | undefined)[]): string[] {
  return [...new Set(levels.flatMap((level) => level?.fields ?? []).map(({ name }) => name))];
}

export function sectionOf(entry: Entry, language: string): LanguageSection | undefined {
  return entry.sections.find((section) => section.language === language);
}

/** What became of each term. With `byPlace`, a new text in the place of a missing one is a correction of it. */
export function alignTerms(from: Term[], to: Term[], byPlace: boolean): Map<Term, Term> {
  const aligned = new Map<Term, Term>();
  const free = new Set(to);
  const tests: ((a: Term, b: Term) => boolean)[] = [
    (a, b) => a.text === b.text,
    (a, b) => spellingKey(a.text) === spellingKey(b.text),
    (a, b) => byPlace && from.indexOf(a) === to.indexOf(b),
  ];
  for (const isSame of tests) {
    for (const term of from) {
      const match = aligned.has(term) ? undefined : [...free].find((other) => isSame(term, other));
      if (match && free.delete(match)) aligned.set(term, match);
    }
  }
  return aligned;
}

export function levelDifferences(name: LevelName, before?: Level, after?: Level): Difference[] {
  return [
    ...PROPERTIES[name].map((field) => ({
      field,
      before: shown(propertyOf(before, field)),
      after: shown(propertyOf(after, field)),
    })),
    ...fieldNames(before, after).map((field) => ({
      field,
      before: fieldText(before, field),
      after: fieldText(after, field),
    })),
  ].filter((difference) => difference.before !== difference.after);
}

function termDifferences(before: Term | undefined, after: Term | undefined): Difference[] {
  const own = after ? levelDifferences('term', before, after) : [];
  if (before?.text !== after?.text)
    own.unshift({ field: 'term', before: before?.text ?? null, after: after?.text ?? null });
  return own.map((difference) => ({ term: (after ?? before)?.text, ...difference }));
}

export function differencesBetween(before: Entry, after: Entry): Difference[] {
  const languages = new Set([...before.sections, ...after.sections].map(({ language }) => language));
  const inSections = [...languages].flatMap((language) => {
    const [old, now] = [sectionOf(before, language), sectionOf(after, language)];
    const aligned = alignTerms(old?.terms ?? [], now?.terms ?? [], true);
    const kept = new Set(aligned.values());
    return [
      ...(old?.terms ?? []).flatMap((term) => termDifferences(term, aligned.get(term))),
      ...(now?.terms ?? []).flatMap((term) => (kept.has(term) ? [] : termDifferences(undefined, term))),
      ...levelDifferences('section', old, now),
    ].map((difference) => ({ language, ...difference }));
  });
  return [...inSections, ...levelDifferences('entry', before, after)];
}
