import { ConflictError } from '../../core/errors.ts';
import type { ReviewedEntry } from '../../core/glossaries/review.ts';
import type { Chunks } from '../../formats/exports/formats.ts';
import { exportGlossary as formatGlossary } from '../../formats/exports/glossary.ts';
import type { GlossaryFormat } from '../../formats/exports/glossary-formats.ts';
import type { EntryFilter, GlossaryRecord, GlossaryStore } from '../../storage/glossaries.ts';
import type { Storage } from '../../storage/storage.ts';

const PAGE = 1000;

export interface GlossaryRequest extends Omit<EntryFilter, 'lastRank'> {
  format: GlossaryFormat;
  /** The best so many source terms, whatever the cut-off. */
  top?: number;
  /** Goes on below the automatic cut-off. */
  all?: boolean;
}

export async function* exportGlossary(
  { corpus, glossaries }: Storage,
  glossary: GlossaryRecord,
  { format, top, all, ...filter }: GlossaryRequest,
): Chunks {
  const { name, temporary } = await corpus.get();
  const { source, target, cutoff } = glossary;
  const lastRank = all || top !== undefined ? undefined : cutoff;
  const entries = everyEntry(glossaries, glossary, { ...filter, lastRank }, top);
  yield* formatGlossary(format, entries, { title: temporary ? 'Glossary' : name, source, target });
}

async function* everyEntry(
  glossaries: GlossaryStore,
  glossary: GlossaryRecord,
  filter: EntryFilter,
  most = Number.POSITIVE_INFINITY,
): AsyncGenerator<ReviewedEntry> {
  for (let after = 0, left = most; left > 0; left -= PAGE) {
    const entries = await glossaries.entries(glossary, filter, after, Math.min(left, PAGE));
    yield* entries;
    if (entries.length < PAGE) break;
    after = entries[PAGE - 1].rank;
  }
  // Cut short by a newer run, an export must fail rather than look whole.
  if ((await glossaries.published(glossary)).id !== glossary.id)
    throw new ConflictError('the glossary was replaced while it was being exported');
}
