import { ConflictError, UsageError } from '../../core/errors.ts';
import { type EntryConflict, unseenChanges } from '../../core/termbases/clash.ts';
import { differencesBetween, NO_ENTRY } from '../../core/termbases/differences.ts';
import type { Entry } from '../../core/termbases/entry.ts';
import { joinEntries, mergeVersions, splitEntry } from '../../core/termbases/merge.ts';
import { applyPatch, type EntryPatch, hasTerms } from '../../core/termbases/patch.ts';
import { type EntryState, isLive, newEntry, type StoredEntry, titleOf } from '../../core/termbases/stored.ts';
import { spellingKey } from '../../core/termbases/text.ts';
import { mention, saveChange, type Writer } from './changes.ts';
import { entriesCalled, loadVersions, refuseClashes, type Version } from './entries.ts';
import { verdictsNaming } from './verdicts.ts';

export interface Saved {
  change: number | null;
  ids: string[];
}

export interface Edit extends EntryPatch {
  id: string;
  /** The version that the person saw; by default, the present one. */
  version?: number;
  state?: EntryState;
}

const VERBS = { edit: 'Edited', delete: 'Deleted', restore: 'Restored' };

function named(...entries: StoredEntry[]): string {
  const titles = entries.map(({ content }) => titleOf(content));
  return mention(titles, 'entries');
}

function withTerms(content: Entry): Entry {
  if (hasTerms(content)) return content;
  throw new UsageError('an entry needs a term: to be rid of its last one, delete the entry');
}

/** With an `id`, a request that is sent again adds nothing. */
export async function addEntry(
  writer: Writer,
  { id, ...patch }: EntryPatch & { id?: string },
): Promise<Saved> {
  const entry = newEntry(withTerms(applyPatch(NO_ENTRY, patch)), id);
  const versionOf = await loadVersions(writer.sql, writer.termbaseId, id ? [{ id, version: 1 }] : []);
  const first = versionOf(entry.id, 1);
  if (first && differencesBetween(first.content, entry.content).length > 0)
    throw new ConflictError(`another entry has the id "${id}"`);
  if (first) return { change: null, ids: [entry.id] };
  const change = await saveChange(writer, {
    action: 'add',
    summary: `Added ${named(entry)}`,
    entries: [entry],
  });
  return { change, ids: [entry.id] };
}

function edited(current: StoredEntry, base: Version, edit: Edit, conflicts: EntryConflict[]): StoredEntry {
  const { id, version: _, state = current.state, ...patch } = edit;
  const where = { entry: id, term: titleOf(current.content) };
  const merged = mergeVersions(base.content, current.content, applyPatch(base.content, patch));
  for (const conflict of merged.conflicts) conflicts.push({ ...where, ...conflict });
  // Whoever edits an entry that they know to be deleted means it to be there.
  const isGone = !isLive(current) && edit.state === undefined;
  if (isGone && isLive(base))
    conflicts.push({ ...where, field: 'state', current: 'deleted', proposed: 'active' });
  if (state === 'deleted' && isLive(current)) conflicts.push(...unseenChanges(base.content, current));
  return { ...current, state: isGone ? 'active' : state, content: withTerms(merged.entry), reviewOf: null };
}

/** All of the edits or, if one clashes with what another person did, none. */
export async function editEntries(writer: Writer, edits: Edit[]): Promise<Saved> {
  const { sql, termbaseId } = writer;
  const ids = edits.map(({ id }) => id);
  if (new Set(ids).size < ids.length) throw new UsageError('an entry can be edited only once in a request');
  const current = await entriesCalled(sql, termbaseId, ids);
  const seen = edits.map(({ id, version }, i) => ({ id, version: version ?? current[i].version }));
  const versionOf = await loadVersions(sql, termbaseId, seen);
  const conflicts: EntryConflict[] = [];
  const entries = edits.flatMap((edit, i) => {
    const base = versionOf(edit.id, seen[i].version);
    if (!base) throw new UsageError(`the entry "${edit.id}" has no version ${edit.version}`);
    const entry = edited(current[i], base, edit, conflicts);
    const isSame = differencesBetween(current[i].content, entry.content).length === 0;
    return isSame && entry.state === current[i].state ? [] : entry;
  });
  await refuseClashes(sql, termbaseId, conflicts);
  const areAll = (state: EntryState): boolean => edits.every((edit) => edit.state === state);
  const action = areAll('deleted') ? 'delete' : areAll('active') ? 'restore' : 'edit';
  const summary = `${VERBS[action]} ${named(...entries)}`;
  return { change: await saveChange(writer, { action, summary, entries }), ids };
}

async function liveEntries({ sql, termbaseId }: Writer, ids: string[]): Promise<StoredEntry[]> {
  const entries = await entriesCalled(sql, termbaseId, ids);
  const gone = entries.find((entry) => !isLive(entry));
  if (gone) throw new ConflictError(`${named(gone)} was deleted meanwhile`);
  return entries;
}

/** The first takes all that the others hold, and the verdicts that name them. */
export async function mergeEntries(writer: Writer, given: string[]): Promise<Saved> {
  const ids = [...new Set(given)];
  const all = await liveEntries(writer, ids);
  const [first, ...others] = all;
  if (others.length === 0) throw new UsageError('an entry cannot be merged with itself');
  const content = others.reduce((joined, other) => joinEntries(joined, other.content), first.content);
  const state = all.some((entry) => entry.state === 'active') ? 'active' : 'draft';
  const deleted = others.map((other): StoredEntry => ({ ...other, state: 'deleted' }));
  const before = await verdictsNaming(writer.sql, writer.termbaseId, ids.slice(1));
  const change = await saveChange(writer, {
    action: 'merge',
    summary: `Merged ${named(...others)} into ${named(first)}`,
    entries: [{ ...first, state, content, reviewOf: null }, ...deleted],
    verdicts: { before, after: before.map((verdict) => ({ ...verdict, entryId: first.id })) },
  });
  return { change, ids };
}

export async function splitOff(
  writer: Writer,
  id: string,
  terms: { language: string; text: string }[],
): Promise<Saved> {
  const [entry] = await liveEntries(writer, [id]);
  const isMoved = (language: string, text: string): boolean =>
    terms.some((term) => term.language === language && term.text === text);
  const [kept, moved] = splitEntry(entry.content, isMoved);
  const movedTerms = moved.sections.flatMap((section) => section.terms.map(({ text }) => spellingKey(text)));
  if (movedTerms.length < terms.length)
    throw new ConflictError('the entry lacks one of the terms to split off');
  if (!hasTerms(kept)) throw new UsageError('one term at least must stay in the entry');
  const [rest, added] = [
    { ...entry, content: kept, reviewOf: null },
    { ...newEntry(moved), state: entry.state },
  ];
  const naming = await verdictsNaming(writer.sql, writer.termbaseId, [id]);
  const before = naming.filter(({ found }) => movedTerms.includes(spellingKey(found)));
  const change = await saveChange(writer, {
    action: 'split',
    summary: `Split ${named(added)} off ${named(rest)}`,
    entries: [rest, added],
    verdicts: { before, after: before.map((verdict) => ({ ...verdict, entryId: added.id })) },
  });
  return { change, ids: [id, added.id] };
}
