import { PairNumbering } from '../../collections/pair-numbering.ts';
import { type AnalysedWord, type Spelling, spellingOf, wordOfLine } from '../analysis.ts';
import { type CandidatePart, FIELD, FIELDS, LENGTH_SHIFT, linesOf, type Readings } from './part.ts';
import { BIT } from './traits.ts';

/** Where forms occur. Those of a form lie together, in the order of the text. */
export interface Occurrences {
  forms: string[];
  /** The first occurrence of each form, followed by the number of occurrences. */
  starts: Uint32Array;
  /** Per occurrence: shard id, first token, length × 2 + maximal. */
  triples: Uint32Array;
  merits: Uint32Array;
}

/** A part sorted by form. The forms of one route are numbered one after another. */
export interface FormIndex extends Occurrences {
  /** Per occurrence. Texts are numbered through all shards. */
  readings: Uint32Array;
  texts: Uint32Array;
  traits: Uint32Array;
  reaches: Uint32Array;
}

/** Spells out the readings of a part, which share their words. */
export function spellerOf({ lines, starts, sequences }: Readings): (reading: number) => Spelling {
  const words = linesOf(lines).map(wordOfLine);
  return (reading) => {
    const own = new Array<AnalysedWord>(starts[reading + 1] - starts[reading]);
    for (let i = 0; i < own.length; i++) own[i] = words[sequences[starts[reading] + i]];
    return spellingOf(own);
  };
}

/** Each reading's lower-cased form. */
function formsOfReadings({ lines, starts, sequences, routes }: Readings): string[] {
  const words = linesOf(lines).map((line) => line.slice(0, line.indexOf('\t')).toLowerCase());
  const forms = new Array<string>(routes.length).fill('');
  for (let reading = 0; reading < forms.length; reading++)
    for (let at = starts[reading]; at < starts[reading + 1]; at++) forms[reading] += words[sequences[at]];
  return forms;
}

/** Gives each reading the number of its form. Only readings with one route can spell the same. */
function numberForms(readings: Readings): [string[], Uint32Array] {
  const { routes } = readings;
  const spelt = formsOfReadings(readings);
  const routeNumbers = new PairNumbering();
  // Each route's readings, as a linked list that ends in −1.
  const [first, next] = [new Int32Array(routes.length).fill(-1), new Int32Array(routes.length)];
  for (let reading = routes.length - 1; reading >= 0; reading--) {
    const route = routeNumbers.numberOf(routes[reading], 0);
    next[reading] = first[route];
    first[route] = reading;
  }
  const forms: string[] = [];
  const formOf = new Uint32Array(routes.length);
  for (let route = routeNumbers.size - 1; route >= 0; route--) {
    const seen = next[first[route]] < 0 ? undefined : new Map<string, number>();
    for (let reading = first[route]; reading >= 0; reading = next[reading]) {
      const form = spelt[reading];
      formOf[reading] = seen?.get(form) ?? forms.push(form) - 1;
      seen?.set(form, formOf[reading]);
    }
  }
  return [forms, formOf];
}

export function indexForms({ readings, shares }: CandidatePart): FormIndex {
  const [forms, formOf] = numberForms(readings);
  const starts = new Uint32Array(forms.length + 1);
  for (const { occurrences } of shares)
    for (let at = 0; at < occurrences.length; at += FIELDS) starts[formOf[occurrences[at]] + 1]++;
  for (let form = 0; form < forms.length; form++) starts[form + 1] += starts[form];

  const column = (width = 1) => new Uint32Array(width * starts[forms.length]);
  const index: FormIndex = {
    forms,
    starts,
    triples: column(3),
    merits: column(),
    readings: column(),
    texts: column(),
    traits: column(),
    reaches: column(),
  };
  const cursors = starts.slice();
  let firstText = 0;
  let splitText: string | null = null;
  for (const share of shares) {
    if (share.texts > 0) {
      if (share.splitText !== null && share.splitText === splitText) firstText--;
      splitText = share.splitText;
    }
    const { occurrences, shardId } = share;
    for (let at = 0; at < occurrences.length; at += FIELDS) {
      const place = cursors[formOf[occurrences[at]]]++;
      const reach = occurrences[at + FIELD.reach];
      const traits = occurrences[at + FIELD.traits];
      index.triples[3 * place] = shardId;
      index.triples[3 * place + 1] = occurrences[at + FIELD.from];
      index.triples[3 * place + 2] = (reach >>> LENGTH_SHIFT) * 2 + (traits & BIT.maximal);
      index.merits[place] = occurrences[at + FIELD.merit];
      index.readings[place] = occurrences[at + FIELD.reading];
      index.texts[place] = firstText + occurrences[at + FIELD.text];
      index.traits[place] = traits;
      index.reaches[place] = reach;
    }
    firstText += share.texts;
  }
  return index;
}
