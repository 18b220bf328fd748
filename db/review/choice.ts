import { and, eq, isNotNull } from 'drizzle-orm';
import type { FormVerdict } from '../../core/review/verdict.ts';
import { ConceptIndex, inTagsOf, shareTerm } from '../../core/termbases/concepts.ts';
import { differencesBetween } from '../../core/termbases/differences.ts';
import { joinEntries } from '../../core/termbases/merge.ts';
import { isLive, isOwnId, newEntry, type StoredEntry } from '../../core/termbases/stored.ts';
import type { Sql } from '../client.ts';
import { verdicts } from '../schema/termbases.ts';
import { saveChange } from '../termbases/changes.ts';
import { entriesWithIds, entriesWithTerms, loadEntries } from '../termbases/entries.ts';
import {
  corporaUsing,
  deleteTermbase,
  disown,
  ensureTermbase,
  findTermbaseOf,
  lockTermbase,
  ownTermbase,
  setTermbaseOf,
  type Termbase,
} from '../termbases/termbases.ts';
import { loadVerdicts, ofTermbase, replaceVerdicts } from '../termbases/verdicts.ts';
import { lockReview, type ReviewedCorpus } from './ledger.ts';

/** Each entry as the other termbase is to have it: joined to the entry of its concept there, or else added. */
async function counterparts(sql: Sql, termbaseId: number, moving: StoredEntry[]) {
  const sameId = new Map(
    (
      await entriesWithIds(
        sql,
        termbaseId,
        moving.map(({ id }) => id),
      )
    ).map((one) => [one.id, one]),
  );
  const texts = moving.flatMap(({ content }) =>
    content.sections.flatMap(({ terms }) => terms.map(({ text }) => text)),
  );
  const concepts = new ConceptIndex((await entriesWithTerms(sql, termbaseId, texts)).filter(isLive));
  const revised = new Map<string, StoredEntry>();
  const matches = new Map<string, { id: string; had: string[] }>();
  for (const entry of moving) {
    const namesake = sameId.get(entry.id);
    const isSame =
      namesake && isLive(namesake) && (isOwnId(entry.id) || shareTerm(namesake.content, entry.content));
    const match = isSame ? namesake : concepts.find(entry.content, () => entry.state === 'active');
    if (!match) {
      const added = {
        ...newEntry(entry.content, namesake ? undefined : entry.id),
        state: entry.state,
        reviewOf: entry.reviewOf,
      };
      revised.set(added.id, added);
      matches.set(entry.id, { id: added.id, had: [] });
      continue;
    }
    const current = revised.get(match.id) ?? match;
    const content = joinEntries(current.content, inTagsOf(current.content, entry.content));
    const state = entry.state === 'active' ? 'active' : current.state;
    if (state !== current.state || differencesBetween(current.content, content).length > 0)
      revised.set(match.id, { ...current, state, content });
    matches.set(entry.id, {
      id: match.id,
      had: match.content.sections.flatMap(({ terms }) => terms.map(({ text }) => text)),
    });
  }
  return { revised: [...revised.values()], matches };
}

/** Makes a corpus's review write to a termbase, or with null to its own. What it has made so far goes along. */
export async function chooseTermbase(
  sql: Sql,
  corpus: ReviewedCorpus,
  name: string | null,
  author: string,
): Promise<Termbase> {
  await lockReview(sql, corpus.id);
  const from = await findTermbaseOf(sql, corpus.id);
  const to = name === null ? await ownTermbase(sql, corpus) : await ensureTermbase(sql, name);
  if (from?.id === to.id) return to;
  for (const id of [from?.id ?? to.id, to.id].sort((a, b) => a - b)) await lockTermbase(sql, id);
  await setTermbaseOf(sql, corpus.id, to.id);
  if (to.ownerId !== corpus.id) await disown(sql, to.id);
  if (!from) return to;

  const before = await loadVerdicts(sql, and(eq(verdicts.corpusId, corpus.id), isNotNull(verdicts.entryId)));
  const named = before.flatMap(({ entryId }) => entryId ?? []);
  const moving =
    from.ownerId === corpus.id ? await loadEntries(sql, from.id) : await entriesWithIds(sql, from.id, named);
  const { revised, matches } = await counterparts(sql, to.id, moving.filter(isLive));
  const after = before.flatMap((verdict): FormVerdict[] => {
    const match = matches.get(verdict.entryId ?? '');
    if (!match) return verdict.verdict === 'rejected' ? [{ ...verdict, entryId: null, wrote: null }] : [];
    return [
      {
        ...verdict,
        entryId: match.id,
        wrote: match.had.includes(verdict.wrote ?? '') ? null : verdict.wrote,
      },
    ];
  });
  await replaceVerdicts(sql, { before, after });
  const summary = `Brought in the review of ${corpus.name}`;
  await saveChange(
    { sql, termbaseId: to.id, author },
    { action: 'import', summary, corpusId: corpus.id, entries: revised },
  );
  return to;
}

/** The corpora that wrote to it keep their rejections, and have a termbase of their own again. */
export async function removeTermbase(sql: Sql, { id }: Termbase): Promise<void> {
  for (const corpus of await corporaUsing(sql, id)) await lockReview(sql, corpus.id);
  await lockTermbase(sql, id);
  const before = await loadVerdicts(sql, ofTermbase(id));
  const after = before.flatMap((one) =>
    one.verdict === 'rejected' ? { ...one, entryId: null, wrote: null } : [],
  );
  await replaceVerdicts(sql, { before, after });
  await deleteTermbase(sql, id);
}
