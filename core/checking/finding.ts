import type { BothSides } from '../alignment/bitext.ts';
import type { Extent } from '../matching/matcher.ts';

export const FINDING_KINDS = ['missing', 'forbidden', 'translated', 'case', 'inconsistent'] as const;

export type FindingKind = (typeof FINDING_KINDS)[number];

/** What is wrong with one term of one segment. */
export interface Fault {
  kind: FindingKind;
  /** The entry's source term, as the termbase writes it. */
  source: string;
  expected: string;
  /** What stands there instead, or nothing where that cannot be told. */
  found: string;
  /** The text that is at fault. A text in one language is a source. */
  side: 'source' | 'target';
  /** The words to show in each text. */
  marks: BothSides<Extent[]>;
  /** The entry's id and version, if it has them, and the tag of its terms on the faulty side. */
  entry?: string;
  version?: number;
  section?: string;
  /** What the termbase says of the term's use. */
  note?: string;
}

export interface Finding extends Fault {
  file: string;
  /** The unit's own id, or else its number from 1. */
  segment: string;
  line?: number;
  /** A text in one language has an empty target, with no language. */
  texts: BothSides<string>;
  languages: string[];
  /** What was found, in the form in which a stored termbase could take it in. */
  synonym?: string;
}

/** One line for a person. */
export function describeFault({ kind, source, expected, found, side }: Fault): string {
  const instead = expected === '' ? '' : `; use "${expected}"`;
  switch (kind) {
    case 'missing':
      return `"${source}" should be "${expected}"${found === '' ? '' : `, not "${found}"`}`;
    case 'forbidden':
      return `"${found}" is forbidden${side === 'target' && source !== '' ? ` for "${source}"` : ''}${instead}`;
    case 'translated':
      return `"${source}" must not be translated${found === '' ? '' : `, but became "${found}"`}`;
    case 'case':
      return `"${found}" should be written "${expected}"`;
    case 'inconsistent':
      return `"${found}" is "${expected}" elsewhere in this document`;
  }
}

/** A text cut where its marks begin and end. */
export function markedPieces(text: string, marks: readonly Extent[]): { text: string; isMarked: boolean }[] {
  const pieces = [];
  let at = 0;
  for (const { start, end } of [...marks].sort((a, b) => a.start - b.start)) {
    if (start < at) continue;
    pieces.push(
      { text: text.slice(at, start), isMarked: false },
      { text: text.slice(start, end), isMarked: true },
    );
    at = end;
  }
  return [...pieces, { text: text.slice(at), isMarked: false }].filter((piece) => piece.text !== '');
}

/** "manual.xlf:120, segment 7". Editors and terminals can open the first part. */
export function placeOf({ file, line, segment }: Finding): string {
  return `${file}${line === undefined ? '' : `:${line}`}, segment ${segment}`;
}
