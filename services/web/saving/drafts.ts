import { Shelf } from './shelf.ts';

/** What a text was typed over, by which the server tells whether somebody else has changed it since. */
export interface Basis {
  seen: string;
  version?: number;
}

/** Text that was typed into a field which has not been left yet. */
export interface Draft extends Basis {
  text: string;
  /** Such as: the definition of “heat pump”. */
  label: string;
  /** Of the view that has the field. */
  address: string;
}

/** By the key of their field. */
export const drafts = new Shelf<Draft>('draft');
