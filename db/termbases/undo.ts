import { and, eq } from 'drizzle-orm';
import { ConflictError, NotFoundError } from '../../core/errors.ts';
import { type FormVerdict, type VerdictChanges, verdictKey } from '../../core/review/verdict.ts';
import { type EntryConflict, unseenChanges } from '../../core/termbases/clash.ts';
import { mergeVersions } from '../../core/termbases/merge.ts';
import { isLive, type StoredEntry, titleOf } from '../../core/termbases/stored.ts';
import { orm } from '../query.ts';
import {
  termbaseChanges as changes,
  termbaseEntries as entries,
  termbaseVersions as versions,
} from '../schema/termbases.ts';
import { saveChange, type Writer } from './changes.ts';
import type { Saved } from './edits.ts';
import {
  entriesWithIds,
  loadVersions,
  ofEntry,
  refuseClashes,
  type Version,
  versionColumns,
} from './entries.ts';
import { corporaUsing } from './termbases.ts';
import { inPlaceOf, loadVerdicts, verdictsNaming } from './verdicts.ts';

/** What others have changed since stays. An entry that they have changed is not taken away. */
function revert(
  current: StoredEntry,
  made: Version,
  before: Version | undefined,
  conflicts: EntryConflict[],
): StoredEntry {
  const state = made.state === before?.state ? current.state : (before?.state ?? 'withdrawn');
  if (!isLive({ state }) && isLive(current)) conflicts.push(...unseenChanges(made.content, current));
  const merged = mergeVersions(made.content, current.content, (before ?? made).content);
  for (const conflict of merged.conflicts)
    conflicts.push({ entry: current.id, term: titleOf(current.content), ...conflict });
  return { ...current, state, content: merged.entry };
}

async function revertVerdicts(
  { sql, termbaseId }: Writer,
  made: VerdictChanges,
  conflicts: EntryConflict[],
): Promise<VerdictChanges> {
  const users = (await corporaUsing(sql, termbaseId)).map(({ id }) => id);
  const [before, after] = [made.before, made.after].map((some) =>
    some.filter(({ corpusId }) => users.includes(corpusId)),
  );
  const current = await loadVerdicts(sql, inPlaceOf([...before, ...after]));
  const [now, left, wanted] = [current, after, before].map(
    (some) => new Map(some.map((one) => [verdictKey(one), one])),
  );
  const said = (one?: FormVerdict): string =>
    JSON.stringify([one?.verdict, one?.entryId, one?.target, one?.note]);
  for (const [key, { found, entryId }] of new Map([...wanted, ...left])) {
    if (said(now.get(key)) === said(left.get(key))) continue;
    const values = { current: now.get(key)?.verdict ?? null, proposed: wanted.get(key)?.verdict ?? null };
    conflicts.push({ entry: entryId ?? '', term: found, field: 'verdict', ...values });
  }
  return { before: current, after: before };
}

/** Takes a change back by a further change, which can be undone in its turn. */
export async function undoChange(writer: Writer, id: number): Promise<Saved & { corpusId: number | null }> {
  const { sql, termbaseId } = writer;
  const [change] = await orm(sql)
    .select()
    .from(changes)
    .where(and(eq(changes.termbaseId, termbaseId), eq(changes.id, id)));
  if (!change) throw new NotFoundError(`the termbase has no change ${id}`);
  if (change.undoneBy !== null) throw new ConflictError('the change has been undone already');
  const made = await orm(sql)
    .select(versionColumns)
    .from(versions)
    .innerJoin(entries, ofEntry)
    .where(eq(versions.changeId, id));
  const madeOf = new Map(made.map((version) => [version.id, version]));
  const earlier = made.map((one) => ({ id: one.id, version: one.version - 1 }));
  const versionOf = await loadVersions(sql, termbaseId, earlier);
  const conflicts: EntryConflict[] = [];
  const reverted = (await entriesWithIds(sql, termbaseId, [...madeOf.keys()])).map((current) => {
    const version = madeOf.get(current.id) as Version;
    return revert(current, version, versionOf(current.id, version.version - 1), conflicts);
  });
  const verdicts = change.verdicts ? await revertVerdicts(writer, change.verdicts, conflicts) : undefined;
  await refuseClashes(sql, termbaseId, conflicts);

  // An entry that someone has accepted since stays for their sake.
  const undone = new Set(verdicts?.before.map(verdictKey));
  const withdrawn = reverted.flatMap((one) => (one.state === 'withdrawn' ? one.id : []));
  const naming = await verdictsNaming(sql, termbaseId, withdrawn);
  const wanted = new Set(naming.flatMap((one) => (undone.has(verdictKey(one)) ? [] : one.entryId)));
  const revised = reverted.filter((entry) => !wanted.has(entry.id));

  const isRedo = change.action === 'undo' && change.summary.startsWith('Undid');
  const summary = `${isRedo ? 'Redid' : 'Undid'}: ${change.summary.replace(/^(Un|Re)did: /, '')}`;
  const { corpusId } = change;
  const undoneBy = await saveChange(writer, {
    action: 'undo',
    summary,
    corpusId,
    undoes: id,
    entries: revised,
    verdicts,
  });
  await orm(sql).update(changes).set({ undoneBy }).where(eq(changes.id, id));
  if (isRedo)
    await orm(sql)
      .update(changes)
      .set({ undoneBy: null })
      .where(eq(changes.id, change.undoes ?? 0));
  return { corpusId, change: undoneBy, ids: revised.map((entry) => entry.id) };
}
