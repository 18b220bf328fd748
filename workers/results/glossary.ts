import { ConflictError, UsageError } from '../../core/errors.ts';
import { type ReviewedEntry, standingTranslations } from '../../core/glossaries/review.ts';
import { isNew } from '../../core/terms/ranked-term.ts';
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
  /** Only the pairs that the job's termbase lacks. */
  new?: boolean;
}

export async function* exportGlossary(
  { corpus, glossaries }: Storage,
  glossary: GlossaryRecord,
  { format, top, all, new: onlyNew, ...filter }: GlossaryRequest,
): Chunks {
  const { name, temporary } = await corpus.get();
  const { source, target, cutoff } = glossary;
  const lastRank = all || top !== undefined ? undefined : cutoff;
  const [best] = await glossaries.entries(glossary, {}, 0, 1);
  const isMarked = best?.translations[0]?.inTermbase !== undefined;
  if (onlyNew && best && !isMarked)
    throw new UsageError('new: the glossary job was given no termbase to compare with');
  const every = everyEntry(glossaries, glossary, { ...filter, lastRank }, onlyNew ? undefined : top);
  const title = temporary ? 'Glossary' : name;
  yield* formatGlossary(format, onlyNew ? newPairs(every, top) : every, { title, source, target, isMarked });
}

async function* newPairs(
  entries: AsyncIterable<ReviewedEntry>,
  most = Number.POSITIVE_INFINITY,
): AsyncGenerator<ReviewedEntry> {
  let left = most;
  for await (const entry of entries) {
    const translations = standingTranslations(entry).filter(({ inTermbase }) => isNew(inTermbase));
    if (translations.length > 0 && left-- > 0) yield { ...entry, translations };
  }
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
