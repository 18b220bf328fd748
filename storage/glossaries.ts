import type { GlossaryEntry } from '../core/glossaries/entry.ts';
import type { ReviewedEntry, Verdict } from '../core/glossaries/review.ts';

export interface GlossaryRecord {
  id: number;
  source: string;
  target: string;
  cutoff: number;
}

export interface EntryFilter {
  /** Part of a form of the term or of a translation. */
  search?: string;
  inconsistent?: boolean;
  status?: Verdict | 'undecided';
  /** Leaves out the entries below this rank, unless they were accepted. */
  lastRank?: number;
}

export interface GlossaryCounts {
  entries: number;
  inconsistent: number;
}

export interface GlossaryStore {
  /** The entries come best first. Readers do not see them before `publish`. */
  save(glossary: Omit<GlossaryRecord, 'id'>, entries: GlossaryEntry[]): Promise<void>;
  /** Puts the saved glossary in the place of the earlier one in its languages. */
  publish(): Promise<GlossaryRecord & GlossaryCounts>;
  /** The latest in these languages. */
  published(languages: { source?: string; target?: string }): Promise<GlossaryRecord>;
  /** By rank, with the decisions on them. */
  entries(
    glossary: GlossaryRecord,
    filter: EntryFilter,
    after: number,
    limit: number,
  ): Promise<ReviewedEntry[]>;
}
