import { compareText } from '../../text/compare.ts';
import type { Spelling } from '../analysis.ts';
import { type Candidate, TRAITS, traitsAt } from '../candidate.ts';
import { textListOf } from '../text-list.ts';
import type { VariantKey } from '../variants/keys.ts';
import type { FormIndex } from './forms.ts';
import { addToSketch, distinctInSketch, HASH_BITS, SKETCH_SIZE, sketchBit } from './neighbour-sketch.ts';
import type { CandidatePart } from './part.ts';
import { BIT } from './traits.ts';
import { type SpellingSum, usualSpelling } from './usual-spelling.ts';

const EXAMPLES = 3;

/** Gives what the occurrences of a form add up to, as if it had no variants. */
export function formSums(
  { readings: { routes }, shares }: CandidatePart,
  index: FormIndex,
  spell: (reading: number) => Spelling,
  variantKey: VariantKey,
): (form: number) => Candidate {
  const acronymsOf = new Map<number, string[]>();
  for (const [reading, acronym] of shares.flatMap(({ definitions }) => definitions)) {
    if (!acronymsOf.has(reading)) acronymsOf.set(reading, []);
    acronymsOf.get(reading)?.push(acronym);
  }
  const [frequencies, casesShown] = [new Uint32Array(routes.length), new Uint32Array(routes.length)];
  const [counts, sketches] = [new Uint32Array(TRAITS.length), new Uint32Array(2 * SKETCH_SIZE)];
  const sumOf = (reading: number): SpellingSum => ({
    spelling: spell(reading),
    frequency: frequencies[reading],
    caseShown: casesShown[reading],
  });

  return (form) => {
    const start = index.starts[form];
    const end = index.starts[form + 1];
    const readings = [index.readings[start]];
    const texts = [index.texts[start]];
    for (let i = 0; i < counts.length; i++) counts[i] = 0;
    for (let i = 0; i < sketches.length; i++) sketches[i] = 0;
    for (let i = start; i < end; i++) {
      const reading = index.readings[i];
      if (frequencies[reading]++ === 0 && i > start) readings.push(reading);
      if (index.traits[i] & BIT.caseShown) casesShown[reading]++;
      if (i > start && index.texts[i] !== index.texts[i - 1]) texts.push(index.texts[i]);
      for (let bits = index.traits[i]; bits !== 0; bits &= bits - 1) counts[31 - Math.clz32(bits & -bits)]++;
      addToSketch(sketches, 0, sketchBit(index.reaches[i] >>> HASH_BITS));
      addToSketch(sketches, SKETCH_SIZE, sketchBit(index.reaches[i]));
    }
    const frequency = end - start;
    const { text, analysis, words } =
      readings.length === 1 ? spell(readings[0]) : usualSpelling(readings.map(sumOf));
    const isDefined = readings.some((reading) => acronymsOf.has(reading));
    return {
      form: index.forms[form],
      text,
      analysis,
      words,
      route: routes[readings[0]],
      variantKey: variantKey(words),
      acronym: isDefined ? commonest(readings.flatMap((reading) => acronymsOf.get(reading) ?? [])) : '',
      frequency,
      documents: texts.length,
      groupFrequency: frequency,
      groupDocuments: texts.length,
      leftNeighbours: frequency === 1 ? 1 : Math.min(frequency, distinctInSketch(sketches, 0)),
      rightNeighbours: frequency === 1 ? 1 : Math.min(frequency, distinctInSketch(sketches, SKETCH_SIZE)),
      traits: traitsAt(counts, 0),
      texts: textListOf(texts),
      examples: examplesOf(index, start, end),
    };
  };
}

/** The triples of the few occurrences with most merit, as `orderByMerit` has them. */
function examplesOf({ triples, merits }: FormIndex, start: number, end: number): number[] {
  if (end === start + 1) return [triples[3 * start], triples[3 * start + 1], triples[3 * start + 2]];
  const best: number[] = [];
  for (let i = start; i < end; i++) {
    let place = best.length;
    for (; place > 0 && merits[best[place - 1]] < merits[i]; place--)
      if (place < EXAMPLES) best[place] = best[place - 1];
    if (place < EXAMPLES) best[place] = i;
  }
  const examples: number[] = [];
  for (const i of best) examples.push(triples[3 * i], triples[3 * i + 1], triples[3 * i + 2]);
  return examples;
}

function commonest(values: string[]): string {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || compareText(a[0], b[0]))[0][0];
}
