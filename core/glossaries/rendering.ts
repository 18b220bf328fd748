import type { Example } from './entry.ts';
import { offerExample } from './examples.ts';
import { addReading, type TargetReading } from './translation-form.ts';

/** What is counted of a rendering's occurrences. */
export interface RenderingCounts {
  frequency: number;
  /** The source term was not part of a longer term. */
  alone: number;
  /** The translation was a term candidate of its own language. */
  asCandidate: number;
  /** It was a noun, or a noun's phrase. */
  asNominal: number;
  /** It was copied letter for letter, as keywords and names are, and with no article as a loan word has. */
  asKeyword: number;
  /** As in `Projection`. */
  mayBeShort: number;
  mayBeLong: number;
}

function addCounts(sum: RenderingCounts, added: RenderingCounts): void {
  sum.frequency += added.frequency;
  sum.alone += added.alone;
  sum.asCandidate += added.asCandidate;
  sum.asNominal += added.asNominal;
  sum.asKeyword += added.asKeyword;
  sum.mayBeShort += added.mayBeShort;
  sum.mayBeLong += added.mayBeLong;
}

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

  /** The first of its kind becomes the sum, and so is changed. */
  add(rendering: Rendering): void {
    let ofTerm = this.#byTerm.get(rendering.term);
    if (!ofTerm) {
      ofTerm = new Map();
      this.#byTerm.set(rendering.term, ofTerm);
    }
    const identity = rendering.widens ? `${rendering.text}\t${rendering.widens}` : rendering.text;
    const sum = ofTerm.get(identity);
    if (!sum) return void ofTerm.set(identity, rendering);
    addCounts(sum, rendering);
    for (const reading of rendering.readings) addReading(sum.readings, reading);
    for (const example of rendering.examples) offerExample(sum.examples, example);
  }

  /** A list for each term. */
  byTerm(): Rendering[][] {
    return Array.from(this.#byTerm.values(), (ofTerm) => [...ofTerm.values()]);
  }
}
