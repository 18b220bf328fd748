import type { Morphology } from '../matching/morphology.ts';
import { longestMarks, type TermMarker } from './marker.ts';

export interface MarkedTerm {
  /** As the list has it. */
  term: string;
  /** As the text has it, from `start` up to `end`, in UTF-16 units. */
  text: string;
  start: number;
  end: number;
}

export interface MarkSettings {
  /** With one, terms are also found inflected, in compounds and round a modifier. */
  morphology?: Morphology;
  /** Also report terms that lie within or overlap a longer one. */
  nested?: boolean;
}

/** The terms of a list that stand in a text, in the order of the text. */
export function markTerms(
  marker: TermMarker,
  text: string,
  { morphology, nested }: MarkSettings = {},
): MarkedTerm[] {
  const marks = marker.markText(text, morphology);
  return (nested ? marks : longestMarks(marks)).map(({ term, start, end }) => ({
    term: marker.term(term),
    text: text.slice(start, end),
    start,
    end,
  }));
}
