import { ConceptIndex, inTagsOf, shareTerm } from './concepts.ts';
import { type Difference, differencesBetween, NO_ENTRY, type Place } from './differences.ts';
import type { Entry } from './entry.ts';
import { type Conflict, mergeVersions } from './merge.ts';
import { hasTerms } from './patch.ts';
import { isOwnId, newEntry, ownId, type StoredEntry, titleOf } from './stored.ts';

const MOST_DIFFERENCES = 10_000;
const LONGEST_ID = 200;

export interface ImportSource {
  entries: Entry[];
  /** A table's columns. A cell that is empty clears a field, and a column that is missing does not. */
  columns?: Place[];
}

export interface ImportTarget {
  /** In every state. */
  entries: StoredEntry[];
  /** The version that an exported entry had when it left. */
  baseOf(entry: Entry): Entry | undefined;
  /** Sixteen hexadecimal digits of a hash. */
  fingerprintOf(entry: Entry): string;
}

export interface ImportPlan {
  revised: StoredEntry[];
  added: number;
  updated: number;
  unchanged: number;
  differences: (Difference & { entry: string })[];
  conflicts: (Conflict & { entry: string })[];
}

function contentOf({ id: _id, version: _version, ...content }: Entry): Entry {
  return content;
}

/** Many files number their entries alike, so an id counts only if the terms bear it out, its own or most others'. */
function matchesById(
  entries: Entry[],
  target: ImportTarget,
  byId: Map<string, StoredEntry>,
): Map<Entry, StoredEntry> {
  const pairs = entries.flatMap((entry) => {
    const stored = byId.get(entry.id ?? '');
    if (!stored || stored.state === 'withdrawn') return [];
    const known = [stored.content, target.baseOf(entry) ?? NO_ENTRY];
    return { entry, stored, isSure: known.some((other) => shareTerm(other, entry)) };
  });
  const areSound = 2 * pairs.filter(({ isSure }) => isSure).length > pairs.length;
  const matches = new Map<Entry, StoredEntry>();
  const taken = new Set<StoredEntry>();
  // A row that was copied in a spreadsheet has the id of its original, and is a new entry.
  for (const { entry, stored, isSure } of pairs.sort((a, b) => Number(b.isSure) - Number(a.isSure))) {
    if (taken.has(stored) || !(isSure || isOwnId(stored.id) || (areSound && entry.version))) continue;
    matches.set(entry, stored);
    taken.add(stored);
  }
  return matches;
}

/** Cuts an entry down to the languages and fields that a file has, since it cannot have cleared any other. */
function limiterFor({ entries, columns = [] }: ImportSource): (entry: Entry) => Entry {
  const carried = new Set(columns.map(({ language = '', field }) => `${language} ${field}`));
  const eachLevel = (
    entry: Entry,
    visit: <Level extends object>(level: Level, language: string) => Level,
  ): Entry => ({
    ...visit(entry, ''),
    sections: entry.sections.map((section) => ({
      ...visit(section, section.language),
      language: section.language,
      terms: section.terms.map((term) => ({ ...visit(term, section.language), text: term.text })),
    })),
  });
  const namesIn = (level: Pick<Entry, 'fields'>): string[] => level.fields?.map(({ name }) => name) ?? [];
  for (const entry of entries) {
    eachLevel(entry, (level, language) => {
      for (const name of [...Object.keys(level), ...namesIn(level)]) carried.add(`${language} ${name}`);
      return level;
    });
  }
  return (entry) => {
    const sections = entry.sections.filter(({ language }) => carried.has(`${language} language`));
    return eachLevel({ ...entry, sections }, (level, language) => {
      const isCarried = (name: string): boolean => carried.has(`${language} ${name}`);
      const fields = (level as Pick<Entry, 'fields'>).fields?.filter(({ name }) => isCarried(name));
      const properties = Object.entries(level).filter(([name]) => isCarried(name));
      return { ...Object.fromEntries(properties), fields } as typeof level;
    });
  };
}

/** What a file changes in a termbase. A conflict leaves the termbase's value, unless it is to be overwritten. */
export function planImport(source: ImportSource, target: ImportTarget, overwrite: boolean): ImportPlan {
  const plan: ImportPlan = {
    revised: [],
    added: 0,
    updated: 0,
    unchanged: 0,
    differences: [],
    conflicts: [],
  };
  const byId = new Map(target.entries.map((entry) => [entry.id, entry]));
  const present = target.entries.filter(({ state }) => state !== 'withdrawn');
  const byFingerprint = new Map(present.map((entry) => [entry.fingerprint, entry]));
  const fingerprints = source.entries.map(target.fingerprintOf);
  const imported = new Map(source.entries.map((entry, i) => [entry, byFingerprint.get(fingerprints[i])]));
  for (const stored of imported.values()) if (stored) byId.delete(stored.id);
  const matches = matchesById(
    source.entries.filter((entry) => !imported.get(entry)),
    target,
    byId,
  );
  for (const [entry, stored] of imported) {
    if (!stored) continue;
    matches.set(entry, stored);
    byId.set(stored.id, stored);
  }
  const taken = new Set(matches.values());
  const concepts = new ConceptIndex(
    present.filter((entry) => entry.state !== 'deleted' && !taken.has(entry)),
  );
  let limit: ((entry: Entry) => Entry) | undefined;

  const revise = (before: Entry, after: StoredEntry): void => {
    plan.revised.push(after);
    if (plan.differences.length >= MOST_DIFFERENCES) return;
    for (const difference of differencesBetween(before, after.content))
      plan.differences.push({ entry: after.id, ...difference });
  };
  const add = (entry: Entry, fingerprint: string): void => {
    const isFree = (id = ''): boolean =>
      id !== '' && id.length <= LONGEST_ID && (byId.get(id)?.state ?? 'withdrawn') === 'withdrawn';
    const created = newEntry(contentOf(entry), [entry.id, ownId(fingerprint)].find(isFree));
    const added = { ...created, version: byId.get(created.id)?.version ?? 0, fingerprint };
    byId.set(added.id, added);
    revise(NO_ENTRY, added);
    plan.added++;
  };
  const update = (entry: Entry, stored: StoredEntry, fingerprint: string): void => {
    const isAsImported = stored.fingerprint === fingerprint;
    const left = entry.id === stored.id && !isAsImported ? target.baseOf(entry) : undefined;
    if (left) limit ??= limiterFor(source);
    const base = left && limit?.(left);
    const proposed = base ? contentOf(entry) : inTagsOf(stored.content, contentOf(entry));
    if (stored.state === 'deleted' && !overwrite) {
      plan.conflicts.push({
        entry: stored.id,
        term: titleOf(entry),
        field: 'state',
        current: 'deleted',
        proposed: 'active',
      });
      plan.unchanged++;
      return;
    }
    const merged = mergeVersions(base, stored.content, proposed, overwrite ? 'proposed' : 'current');
    for (const conflict of merged.conflicts)
      plan.conflicts.push({ entry: stored.id, term: titleOf(stored.content), ...conflict });
    // What a person has taken out of an entry since it was imported stays out.
    const isSame =
      (isAsImported && !overwrite) || differencesBetween(stored.content, merged.entry).length === 0;
    if ((isSame && stored.state === 'active') || !hasTerms(merged.entry)) plan.unchanged++;
    else {
      const origin = base ? undefined : { fingerprint };
      revise(stored.content, {
        ...stored,
        ...origin,
        state: 'active',
        content: merged.entry,
        reviewOf: null,
      });
      plan.updated++;
    }
  };

  const seen = new Set<string>();
  for (const [i, entry] of source.entries.entries()) {
    const fingerprint = fingerprints[i];
    if (seen.has(fingerprint)) {
      plan.unchanged++;
      continue;
    }
    seen.add(fingerprint);
    const stored = matches.get(entry) ?? concepts.find(entry, (other) => !taken.has(other));
    if (stored) {
      taken.add(stored);
      update(entry, stored, fingerprint);
    } else add(entry, fingerprint);
  }
  return plan;
}
