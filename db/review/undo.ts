import { listGlossaries, lockGlossaries } from '../glossaries/glossaries.ts';
import { syncAddedEntries } from '../glossaries/review.ts';
import type { Writer } from '../termbases/changes.ts';
import type { Saved } from '../termbases/edits.ts';
import { undoChange } from '../termbases/undo.ts';

/** Undoes any change. If it was a review's, the pairs that were added by hand come or go with it. */
export async function undoReview(writer: Writer, id: number): Promise<Saved> {
  const { corpusId, ...saved } = await undoChange(writer, id);
  if (corpusId === null) return saved;
  await lockGlossaries(writer.sql, corpusId);
  for (const glossary of await listGlossaries(writer.sql, corpusId))
    await syncAddedEntries(writer.sql, glossary);
  return saved;
}
