import { route } from '../../../api/client.ts';
import type { Entry, EntryPatch, Saved } from '../../../api/types.ts';
import type { Edit } from '../../../components/editor.tsx';
import { allSaved, outdated, waiting } from '../../../saving/outbox.ts';
import { inBatches, type Save } from '../../../saving/save.ts';
import type { Undo } from '../../../saving/undo.ts';
import { expected } from './entry.ts';

/** All that can be done to a termbase's entries. Each is one step to undo. */
export interface Editing {
  termbase: string;
  /** Saves what was typed into a field of an entry. */
  type(entry: Entry, patch: EntryPatch, edit: Edit): void;
  /** Saves a choice. `seen` are the values that it takes the place of. */
  set(entry: Entry, patch: EntryPatch, label: string, seen?: Save['seen']): void;
  setAll(entries: Entry[], patch: EntryPatch, label: string): void;
  add(patch: EntryPatch, save: Edit['save']): void;
  merge(entries: Entry[], label: string): Promise<void>;
  split(entry: Entry, terms: { language: string; text: string }[], label: string): Promise<void>;
}

interface Shown {
  /** Changes entries that the view has. */
  replace(change: (entry: Entry) => Entry): void;
  /** Hears of an entry that is new. */
  onAdded?(entry: Entry): void;
}

/** Lets the server know a save that is sent again. Only pages on HTTPS or the loopback have `randomUUID`. */
function randomId(): string {
  const [number] = crypto.getRandomValues(new BigUint64Array(1));
  return `t${number.toString(16).padStart(16, '0')}`;
}

export function editingOf(termbase: string, undo: Undo, { replace, onAdded }: Shown, row?: string): Editing {
  const path = route`/v1/termbases/${termbase}`;
  const pathOf = ({ id }: Entry): string => path + route`/entries/${id}`;
  const take = ({ entries }: Saved): void => {
    // The answer to one save knows nothing of those behind it, which are shown already.
    if (waiting().length > 1) return;
    const byId = new Map(entries.map((entry) => [entry.id, entry]));
    replace((entry) => byId.get(entry.id) ?? entry);
  };
  const expect = (entries: Entry[], patch: EntryPatch): void => {
    const ids = new Set(entries.map(({ id }) => id));
    replace((entry) => (ids.has(entry.id) ? expected(entry, patch) : entry));
  };
  const edit = (entry: Entry, patch: EntryPatch, save: Edit['save'], version = entry.version): void => {
    expect([entry], patch);
    undo.perform(
      [{ method: 'PATCH', path: pathOf(entry), body: { ...patch, version }, ...save }],
      row ?? entry.id,
      take,
    );
  };
  const reshape = (save: Omit<Save, 'method'>, known: Entry[]): void =>
    undo.perform([{ method: 'POST', ...save }], known[0]?.id, (saved) => {
      take(saved);
      const added = saved.entries.find(({ id }) => !known.some((entry) => entry.id === id));
      if (added) onAdded?.(added);
      outdated.emit();
    });
  return {
    termbase,
    type: (entry, patch, { save, version }) => edit(entry, patch, save, version),
    set: (entry, patch, label, seen) => edit(entry, patch, { label, seen }),
    setAll(entries, patch, label) {
      expect(entries, patch);
      const items = entries.map(({ id, version }) => ({ id, version, ...patch }));
      const saves = inBatches(items, (batch) => ({
        method: 'PATCH',
        path: `${path}/entries`,
        body: { items: batch },
        label,
      }));
      undo.perform(saves, entries[0].id, take);
    },
    add: (patch, save) =>
      reshape({ path: `${path}/entries`, body: { ...patch, id: randomId() }, ...save }, []),
    async merge(entries, label) {
      await allSaved();
      reshape({ path: `${path}/merges`, body: { ids: entries.map(({ id }) => id) }, label }, entries);
    },
    async split(entry, terms, label) {
      await allSaved();
      reshape({ path: `${pathOf(entry)}/split`, body: { terms }, label }, [entry]);
    },
  };
}

/** The key of a field, by its place in an entry. */
export function fieldKey({ termbase }: Editing, { id }: Entry, ...place: string[]): string {
  return JSON.stringify([termbase, id, ...place]);
}
