import { ConflictError } from '../errors.ts';
import { differencesBetween } from './differences.ts';
import type { Entry } from './entry.ts';
import type { Conflict } from './merge.ts';
import { type StoredEntry, titleOf } from './stored.ts';

export type EntryConflict = Conflict & { entry: string };

/** Someone else changed what a request would change. Nothing of the request is saved. */
export class ClashError extends ConflictError {
  readonly conflicts: EntryConflict[];
  /** Those in question, as they are now. */
  readonly entries: object[];

  constructor(conflicts: EntryConflict[], entries: object[]) {
    const [{ field, term, current }] = conflicts;
    const what = `the ${field.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)}`;
    const more = conflicts.length > 1 ? `, and ${conflicts.length - 1} more fields changed too` : '';
    const now = current === null ? 'was removed' : `was changed to "${current.slice(0, 200)}"`;
    super(`${what}${term ? ` of "${term}"` : ''} ${now} meanwhile${more}`);
    this.conflicts = conflicts;
    this.entries = entries;
  }
}

/** Nobody takes away what they have not seen: all that has changed in an entry since they saw it. */
export function unseenChanges(seen: Entry, { id, content }: StoredEntry): EntryConflict[] {
  return differencesBetween(seen, content).map(({ before: _, after, ...place }) => ({
    entry: id,
    term: titleOf(content),
    ...place,
    current: after,
    proposed: null,
  }));
}
