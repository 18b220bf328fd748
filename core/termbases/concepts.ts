// Which stored entry is about the same concept as an entry from elsewhere.
import { type Entry, primaryOf, sectionsIn } from './entry.ts';
import type { StoredEntry } from './stored.ts';
import { spellingKey } from './text.ts';

/** A term that so many entries have tells none of them apart. */
const MOST_HOMONYMS = 200;

/** Each term with its language, as in "en heat pump". */
export function termKeys({ sections }: Entry): string[] {
  return sections.flatMap(({ language, terms }) =>
    terms.map(({ text }) => `${primaryOf(language)} ${spellingKey(text)}`),
  );
}

export function shareTerm(first: Entry, second: Entry): boolean {
  const keys = termKeys(first);
  return termKeys(second).some((key) => keys.includes(key));
}

const languagesIn = (keys: string[]): Set<string> => new Set(keys.map((key) => key.split(' ', 1)[0]));

/** In how many languages they share a term; 0 if they disagree in one, or belong to different subjects. */
function agreement(first: Entry, second: Entry): number {
  if (first.subject && second.subject && spellingKey(first.subject) !== spellingKey(second.subject)) return 0;
  const [ours, theirs] = [termKeys(first), termKeys(second)];
  const agreed = languagesIn(ours.filter((key) => theirs.includes(key)));
  const their = languagesIn(theirs);
  return [...languagesIn(ours)].every((language) => agreed.has(language) || !their.has(language))
    ? agreed.size
    : 0;
}

export class ConceptIndex {
  private readonly byKey = new Map<string, StoredEntry[]>();

  constructor(entries: Iterable<StoredEntry>) {
    for (const entry of entries) {
      for (const key of termKeys(entry.content)) {
        const homonyms = this.byKey.get(key);
        if (homonyms) homonyms.push(entry);
        else this.byKey.set(key, [entry]);
      }
    }
  }

  /** Of homonyms that nothing tells apart, none. */
  find(entry: Entry, isFree: (stored: StoredEntry) => boolean): StoredEntry | undefined {
    if (this.byKey.size === 0) return undefined;
    const lists = termKeys(entry).map((key) => this.byKey.get(key) ?? []);
    const [best, second] = [...new Set(lists.filter(({ length }) => length <= MOST_HOMONYMS).flat())]
      .filter(isFree)
      .map((stored) => ({ stored, languages: agreement(stored.content, entry) }))
      .filter(({ languages }) => languages > 0)
      .sort((a, b) => b.languages - a.languages);
    if (second?.languages !== 1 || best.languages > 1) return best?.stored;
    // An entry that brings no other language has nothing to put in the wrong place.
    return entry.sections.length === 1 ? best.stored : undefined;
  }
}

/** The entry with its plain tags as a stored entry has them: "fr" for the other's only "fr-FR", and the reverse. */
export function inTagsOf(stored: Entry, entry: Entry): Entry {
  const sections = entry.sections.map((section) => {
    const primary = primaryOf(section.language);
    const [theirs, ours] = [sectionsIn(stored, primary), sectionsIn(entry, primary)];
    const isPlain = theirs.length === 1 && [theirs[0].language, section.language].includes(primary);
    return isPlain && ours.length === 1 ? { ...section, language: theirs[0].language } : section;
  });
  return { ...entry, sections };
}
