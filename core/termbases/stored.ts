import type { Entry } from './entry.ts';

/**
 * A draft holds what was typed for a term that is not accepted. An entry is withdrawn, and seen nowhere, when the
 * verdict or the change that made it is taken back.
 */
export const ENTRY_STATES = ['active', 'draft', 'deleted', 'withdrawn'] as const;

export type EntryState = (typeof ENTRY_STATES)[number];

export interface StoredEntry {
  id: string;
  /** 0 until it is saved. */
  version: number;
  state: EntryState;
  content: Entry;
  /** The corpus whose review made it, and may take it back until someone edits it in the termbase. */
  reviewOf: number | null;
  /** Of the last entry from a file that was merged into it. */
  fingerprint: string | null;
}

const OWN_ID = /^t[\da-f]{16}$/;

/** Unlike the ids in other tools' files, ours name one entry in all the world. */
export function isOwnId(id: string): boolean {
  return OWN_ID.test(id);
}

/** From sixteen hexadecimal digits, which by default are random. */
export function ownId(digits = crypto.randomUUID().replaceAll('-', '').slice(-16)): string {
  return `t${digits}`;
}

export function newEntry(content: Entry, id = ownId()): StoredEntry {
  return { id, version: 0, state: 'active', content, reviewOf: null, fingerprint: null };
}

export function isLive({ state }: Pick<StoredEntry, 'state'>): boolean {
  return state === 'active' || state === 'draft';
}

/** What messages call an entry. */
export function titleOf({ sections }: Entry): string {
  return sections.find(({ terms }) => terms.length > 0)?.terms[0].text ?? '';
}

export const CHANGE_ACTIONS = [
  'add',
  'edit',
  'delete',
  'restore',
  'merge',
  'split',
  'import',
  'review',
  'undo',
] as const;
