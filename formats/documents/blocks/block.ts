import type { Role } from '../../../core/text/roles/role.ts';

/** Stands in a block's text for a manual line break, which may or may not end a sentence. */
export const LINE_BREAK = '\u2028';

/** Words with a role of their own, at about that offset in their block's text. */
export interface Inline {
  text: string;
  offset: number;
  role: Role;
}

/** A paragraph, heading, list item or cell, as it stands in the file. No sentence runs from one into the next. */
export interface Block {
  text: string;
  role?: Role;
  inlines?: Inline[];
}

export type Blocks = AsyncIterable<Block | string> | Iterable<Block | string>;
