import type { Example } from './entry.ts';
import { bestExamples } from './examples.ts';
import { sumReadings, type TargetReading } from './translation-form.ts';

/** What is counted of a rendering's occurrences. */
const COUNTS = [
  'frequency',
  /** The source term was not part of a longer term. */
  'alone',
  /** The translation was a term candidate of its own language. */
  'asCandidate',
  /** It was a noun, or a noun's phrase. */
  'asNominal',
  /** It was copied letter for letter, as keywords and names are, and with no article as a loan word has. */
  'asKeyword',
  /** As in `Projection`. */
  'mayBeShort',
  'mayBeLong',
] as const;

export type RenderingCounts = Record<(typeof COUNTS)[number], number>;

/** The occurrences of a source term that were translated by the same words, spelled the same way. */
export interface Rendering extends RenderingCounts {
  /** An index into the source terms. */
  term: number;
  text: string;
  /** Shared by the variants of the translation. */
  key: string;
  /** Where this is the wider reading of occurrences that another rendering counts too, that one's key. */
  widens: string;
  /** How it is tagged, which settles its dictionary form. */
  readings: TargetReading[];
  /** Its content words, in lower case. */
  words: string[];
  examples: Example[];
}

export function sumOf(renderings: Rendering[], count: keyof RenderingCounts): number {
  return renderings.reduce((sum, rendering) => sum + rendering[count], 0);
}

export function shareOf(renderings: Rendering[], count: keyof RenderingCounts): number {
  return sumOf(renderings, count) / sumOf(renderings, 'frequency');
}

/** Adds up the renderings that are the same. */
export class RenderingSums {
  readonly #byTerm = new Map<number, Map<string, Rendering>>();

  add(rendering: Rendering): void {
    const ofTerm = this.#byTerm.get(rendering.term) ?? new Map<string, Rendering>();
    this.#byTerm.set(rendering.term, ofTerm);
    const identity = `${rendering.text}\t${rendering.widens}`;
    const sum = ofTerm.get(identity);
    if (sum) {
      for (const count of COUNTS) sum[count] += rendering[count];
      sum.readings = sumReadings([...sum.readings, ...rendering.readings]);
      sum.examples = bestExamples([...sum.examples, ...rendering.examples]);
    } else {
      ofTerm.set(identity, { ...rendering });
    }
  }

  /** A list for each term. */
  byTerm(): Rendering[][] {
    return Array.from(this.#byTerm.values(), (ofTerm) => [...ofTerm.values()]);
  }
}
