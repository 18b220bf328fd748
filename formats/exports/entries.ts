import type { Chunks, EntryFormat } from './formats.ts';
import { gather } from './gather.ts';
import { writeSkos } from './skos.ts';
import { writeTbx } from './tbx.ts';
import type { EntryTerm, TermbaseHeader, TermEntries, TermEntry } from './term-entry.ts';

function distinct(terms: EntryTerm[]): EntryTerm[] {
  return terms.filter(
    ({ text }, index) => text !== '' && terms.findIndex((other) => other.text === text) === index,
  );
}

/** Both formats forbid empty sections, and SKOS a variant that repeats the preferred term. */
async function* wellFormed(entries: TermEntries): AsyncGenerator<TermEntry> {
  for await (const entry of entries) {
    const sections = entry.sections
      .map((section) => ({ ...section, terms: distinct(section.terms) }))
      .filter(({ terms }) => terms.length > 0);
    if (sections.length > 0) yield { ...entry, sections };
  }
}

/** Streams a termbase. */
export function exportEntries(format: EntryFormat, entries: TermEntries, header: TermbaseHeader): Chunks {
  if (format === 'skos') return gather(writeSkos(wellFormed(entries), header));
  return gather(writeTbx(format === 'tbx' ? 2019 : 2008, wellFormed(entries), header));
}
