import type { Occurrence } from './candidate.ts';

/** An occurrence as numbers: its candidate's serial, document, sentence, start, end and maximal. */
export const PLACE_FIELDS = 6;

/** Each candidate's, in reading order. */
export function occurrencesBySerial(places: ArrayLike<number>): Map<number, Occurrence[]> {
  const found = new Map<number, Occurrence[]>();
  for (let at = 0; at < places.length; at += PLACE_FIELDS) {
    const own = found.get(places[at]) ?? [];
    own.push({
      document: places[at + 1],
      sentence: places[at + 2],
      start: places[at + 3],
      end: places[at + 4],
      isMaximal: places[at + 5] === 1,
    });
    found.set(places[at], own);
  }
  for (const own of found.values())
    own.sort((a, b) => a.document - b.document || a.sentence - b.sentence || a.start - b.start);
  return found;
}
