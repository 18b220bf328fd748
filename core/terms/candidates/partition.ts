import type { Language } from '../../languages/language.ts';
import { type CandidatePart, OCCURRENCE_FIELDS } from '../candidate.ts';
import { routingHash } from '../variants/keys.ts';
import { addToSketch, SKETCH_SIZE } from './neighbour-sketch.ts';
import { type OccurrenceCounter, RECORD_FIELDS } from './occurrences.ts';

type Columns = Pick<
  CandidatePart,
  'forms' | 'frequencies' | 'occurrences' | 'neighbours' | 'readings' | 'readingCounts' | 'definitions'
>;

/** Splits a shard's forms among the partitions, each with its occurrences, analyses and definitions. */
export function partitionForms(
  counter: OccurrenceCounter,
  definitions: CandidatePart['definitions'],
  language: Language,
  partitions: number,
): Columns[] {
  const shares = Array.from({ length: partitions }, () => ({
    forms: [] as string[],
    frequencies: [] as number[],
    filled: 0,
    readings: [] as string[],
    readingCounts: [] as number[],
    definitions: [] as CandidatePart['definitions'],
  }));
  // Per form: its partition, its place there, and where its next occurrence goes.
  const [homes, places, cursors] = [0, 1, 2].map(() => new Uint32Array(counter.forms.length));
  counter.forms.forEach((text, form) => {
    homes[form] = partitions === 1 ? 0 : routingHash(text, language) % partitions;
    const share = shares[homes[form]];
    places[form] = share.forms.push(text) - 1;
    share.frequencies.push(counter.frequencies[form]);
    cursors[form] = share.filled;
    share.filled += counter.frequencies[form] * OCCURRENCE_FIELDS;
  });
  for (const { analysis, form, frequency, caseShown } of counter.analyses) {
    shares[homes[form]].readings.push(analysis);
    shares[homes[form]].readingCounts.push(places[form], frequency, caseShown);
  }
  for (const [form, acronym] of definitions) shares[homes[form]].definitions.push([places[form], acronym]);

  const parts = shares.map(({ filled, ...share }) => ({
    ...share,
    frequencies: new Uint32Array(share.frequencies),
    readingCounts: new Uint32Array(share.readingCounts),
    occurrences: new Uint32Array(filled),
    neighbours: new Uint32Array(share.forms.length * 2 * SKETCH_SIZE),
  }));
  const found = counter.occurrences;
  for (let at = 0; at < found.length; at += RECORD_FIELDS) {
    const form = found[at];
    const { occurrences, neighbours } = parts[homes[form]];
    for (let field = 1; field <= OCCURRENCE_FIELDS; field++) occurrences[cursors[form]++] = found[at + field];
    addToSketch(neighbours, 2 * places[form] * SKETCH_SIZE, found[at + RECORD_FIELDS - 2]);
    addToSketch(neighbours, (2 * places[form] + 1) * SKETCH_SIZE, found[at + RECORD_FIELDS - 1]);
  }
  return parts;
}
