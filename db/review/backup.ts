import { eq } from 'drizzle-orm';
import { z } from 'zod';
import type { Entry } from '../../core/termbases/entry.ts';
import { ENTRY_STATES, newEntry } from '../../core/termbases/stored.ts';
import { VERDICTS } from '../../storage/terms.ts';
import type { Sql } from '../client.ts';
import { verdicts } from '../schema/termbases.ts';
import { saveChange } from '../termbases/changes.ts';
import { entriesWithIds, loadEntries } from '../termbases/entries.ts';
import { corporaUsing, findTermbaseOf } from '../termbases/termbases.ts';
import { loadVerdicts } from '../termbases/verdicts.ts';
import type { Reviewer } from './ledger.ts';

const text = z.string();
const section = z.looseObject({ language: text, terms: z.array(z.looseObject({ text })) });

/** What people said of a corpus. All else is made again from its documents. */
export const reviewDumpSchema = z.object({
  entries: z.array(
    z.object({
      id: text,
      state: z.enum(ENTRY_STATES),
      isFromReview: z.boolean(),
      content: z.looseObject({ sections: z.array(section) }).transform((content): Entry => content),
    }),
  ),
  verdicts: z.array(
    z.object({
      languages: text,
      form: text,
      targetForm: text,
      verdict: z.enum(VERDICTS).nullable(),
      entryId: text.nullable(),
      language: text,
      found: text,
      target: text,
      note: text.nullable(),
      wrote: text.nullable(),
      isTyped: z.boolean(),
      decidedAt: z.iso.datetime(),
    }),
  ),
});

type ReviewDump = z.infer<typeof reviewDumpSchema>;

/** It holds the whole termbase, or of one that other corpora use the entries that this one's verdicts name. */
export async function dumpReview(sql: Sql, corpusId: number): Promise<ReviewDump> {
  const all = await loadVerdicts(sql, eq(verdicts.corpusId, corpusId));
  const { id = 0 } = (await findTermbaseOf(sql, corpusId)) ?? {};
  const isShared = (await corporaUsing(sql, id)).length > 1;
  const entries = isShared
    ? await entriesWithIds(
        sql,
        id,
        all.flatMap(({ entryId }) => entryId ?? []),
      )
    : await loadEntries(sql, id);
  return {
    entries: entries.map(({ id, state, reviewOf, content }) => ({
      id,
      state,
      isFromReview: reviewOf === corpusId,
      content,
    })),
    verdicts: all.map(({ corpusId: _, ...verdict }) => verdict),
  };
}

export async function restoreReview(reviewer: Reviewer, dump: ReviewDump): Promise<void> {
  const corpusId = reviewer.corpus.id;
  await saveChange(reviewer, {
    action: 'import',
    summary: 'Restored from a backup',
    entries: dump.entries.map(({ id, state, isFromReview, content }) => ({
      ...newEntry(content, id),
      state,
      reviewOf: isFromReview ? corpusId : null,
    })),
    verdicts: { before: [], after: dump.verdicts.map((verdict) => ({ ...verdict, corpusId })) },
  });
}
