import { isEmptySection } from '../../core/termbases/categories.ts';
import type { Entries, Entry, Term } from '../../core/termbases/entry.ts';
import { hasTerms } from '../../core/termbases/patch.ts';
import type { Chunks, EntryFormat } from './formats.ts';
import { gather } from './gather.ts';
import { writeSkos } from './skos.ts';
import { type TermbaseHeader, writeTbx } from './tbx.ts';

function distinct(terms: Term[]): Term[] {
  return terms.filter(
    ({ text }, index) => text !== '' && terms.findIndex((other) => other.text === text) === index,
  );
}

/** Both formats forbid empty sections, and SKOS a synonym that repeats the preferred term. */
async function* wellFormed(entries: Entries): AsyncGenerator<Entry> {
  for await (const entry of entries) {
    const sections = entry.sections
      .map((section) => ({ ...section, terms: distinct(section.terms) }))
      .filter((section) => !isEmptySection(section));
    if (hasTerms({ sections })) yield { ...entry, sections };
  }
}

/** Synonyms as a termbase has them: the first is the preferred one. */
export function byPreference(terms: Term[]): Term[] {
  return terms.map((term, index) => ({ ...term, status: index === 0 ? 'preferred' : 'admitted' }));
}

/** Streams a termbase. */
export function exportEntries(format: EntryFormat, entries: Entries, header: TermbaseHeader): Chunks {
  if (format === 'skos') return gather(writeSkos(wellFormed(entries), header));
  return gather(writeTbx(format === 'tbx' ? 2019 : 2008, wellFormed(entries), header));
}
