import type { GlossaryEntry } from '../../core/glossaries/entry.ts';
import { applyDecisions, type ReviewedEntry } from '../../core/glossaries/review.ts';
import { spellingKey } from '../../core/termbases/text.ts';
import type { EntryFilter, GlossaryCounts, GlossaryRecord, GlossaryStore } from '../glossaries.ts';
import type { Folder } from './folder.ts';

const ENTRIES_PER_BLOCK = 500;

function passes(entry: ReviewedEntry, { search, inconsistent, status = 'undecided' }: EntryFilter): boolean {
  const hasForm = (part: string): boolean =>
    [entry, ...entry.translations].some(({ forms }) => forms.some((form) => form.includes(part)));
  return (
    status === 'undecided' &&
    (inconsistent ?? entry.inconsistent) === entry.inconsistent &&
    (search === undefined || hasForm(spellingKey(search)))
  );
}

/** A run makes one glossary, and nobody reviews it. */
export function glossariesIn(folder: Folder): GlossaryStore {
  const glossaries = folder.table<GlossaryRecord & GlossaryCounts>('glossary');
  const blocks = folder.table<GlossaryEntry[]>('glossary entries');
  return {
    async save(glossary, entries) {
      const id = folder.newId();
      const inconsistent = entries.filter((entry) => entry.inconsistent).length;
      glossaries.put([], { ...glossary, id, entries: entries.length, inconsistent });
      for (let from = 0; from < entries.length; from += ENTRIES_PER_BLOCK)
        blocks.put([id, from / ENTRIES_PER_BLOCK], entries.slice(from, from + ENTRIES_PER_BLOCK));
    },
    publish: async () => glossaries.get([]),
    published: async () => glossaries.get([]),
    async entries({ id }, filter, after, limit) {
      const { lastRank = Number.POSITIVE_INFINITY } = filter;
      const found: ReviewedEntry[] = [];
      for (const index of blocks.ids([id]).slice(Math.floor(after / ENTRIES_PER_BLOCK))) {
        if (found.length >= limit || index * ENTRIES_PER_BLOCK >= lastRank) break;
        const entries = blocks
          .get([id, index])
          .map((entry, i) => applyDecisions({ ...entry, rank: index * ENTRIES_PER_BLOCK + i + 1 }, []));
        found.push(
          ...entries.filter((entry) => entry.rank > after && entry.rank <= lastRank && passes(entry, filter)),
        );
      }
      return found.slice(0, limit);
    },
  };
}
