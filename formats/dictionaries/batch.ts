import type { Headword } from '../../core/dictionaries/ptd.ts';

/** Some entries of a file. A file can hold several dictionaries, and a headword that is repeated replaces the earlier. */
export interface EntryBatch {
  /** Which of the file's dictionaries, from 0. Each gives at least one batch. */
  index: number;
  /** Its variable or table. */
  name: string;
  entries: Headword[];
}

export function isCount(value: number): boolean {
  return Number.isSafeInteger(value) && value >= 0;
}

/** Values above 1 are let through: rounding makes them, and `reprob` turns any weights into probabilities. */
export function isProbability(value: number): boolean {
  return value >= 0 && value <= Number.MAX_SAFE_INTEGER;
}
