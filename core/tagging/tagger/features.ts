// A model holds only the hashes of these features: any change here needs a new model format version.
import { hashPair, hashText } from '../../hash.ts';
import { Case, type CasedForm, caseOf, Style } from '../casing.ts';
import type { Entry } from '../dictionary/dictionary.ts';
import { classByAnalogy, entryFeatures } from './dictionary-features.ts';

/** What context features need to know of a form. All but `casing` and `length` are hashes. */
export interface FormTraits extends CasedForm {
  word: number;
  /** Its word class, or failing that its shape and ending. */
  group: number;
  ending: number;
}

export interface FormDescription {
  traits: FormTraits;
  /** For each of `WINDOW`, the features that the form gives to a token when it stands that far from it. */
  features: number[][];
}

export type WordClasses = (key: number) => string | undefined;

export const WINDOW = [-2, -1, 0, 1, 2];
export const OWN_SLOT = WINDOW.indexOf(0);
export const CONTEXT_FEATURE_COUNT = 14;
/** The form that stands beyond both ends of a sentence. */
export const BOUNDARY = '';

const SHORTEST_COMPOUND_HEAD = 4;

/** A form without the differences that never matter to its part of speech, nor case, which is seen apart. */
export function fold(form: string): string {
  return form.toLowerCase().replace(/\d/g, '0').replaceAll('’', "'");
}

/** `entry` is given by models that rank lemmas, and so judge a word by analogy where their lexicon lacks it. */
export function describeForm(form: string, wordClasses: WordClasses, entry?: Entry): FormDescription {
  const word = fold(form);
  const shape = word
    .replace(/[\p{L}\p{M}]+/gu, 'x')
    .replace(/0+/g, '0')
    .slice(0, 6);
  const listed = wordClasses(hashText(word));
  const guessed = () => (entry ? classByAnalogy(word, entry, wordClasses) : classOfHead(word, wordClasses));
  const wordClass = listed ?? (guessed() || undefined);
  const ending = hashText(word.slice(-2));
  const traits = {
    casing: caseOf(form),
    length: form.length,
    word: hashText(word),
    group: hashText(wordClass ?? (shape === 'x' ? `-${word.slice(-1)}` : shape)),
    ending,
  };
  const readings = wordClass?.split(' ').map(hashText) ?? [];
  const asNeighbour = [traits.word, traits.group, ending, hashText(word.slice(-3))];
  const own = [
    traits.word,
    hashPair(traits.group, listed ? 1 : 0),
    hashText(shape),
    hashPair(Math.min(word.length, 12), listed ? 1 : 0),
    hashPair(traits.group, ending),
    ...[1, 2, 3, 4, 5].map((length) => hashText(word.slice(-length))),
    ...[2, 3, 4].map((length) => hashText(word.slice(0, length))),
  ];
  const hyphen = word.lastIndexOf('-');
  if (hyphen > 0) own.push(hashText(word.slice(hyphen)), hashText(word.slice(0, word.indexOf('-'))));

  const features = WINDOW.map((distance, slot) => {
    const isFar = Math.abs(distance) === 2;
    const values = distance === 0 ? own : isFar ? asNeighbour.slice(0, 2) : asNeighbour;
    const ofSlot = values.map((value, template) => feature(100 * slot + template, value));
    return isFar ? ofSlot : ofSlot.concat(readings.map((reading) => feature(100 * slot + 99, reading)));
  });
  if (entry) features[OWN_SLOT].push(...entryFeatures(word, entry));
  return { traits, features };
}

/** An unlisted compound or prefixed word behaves as its longest listed ending does. */
function classOfHead(word: string, wordClasses: WordClasses): string | undefined {
  for (let start = Math.max(2, word.length - 20); start <= word.length - SHORTEST_COMPOUND_HEAD; start++) {
    const wordClass = wordClasses(hashText(word.slice(start)));
    if (wordClass) return wordClass;
  }
  return undefined;
}

/** Writes the features that join several forms. `padded` has two boundaries at each end. */
export function contextFeatures(
  padded: readonly FormTraits[],
  at: number,
  style: number,
  out: Int32Array,
): void {
  const before = padded[at - 1];
  const here = padded[at];
  const after = padded[at + 1];
  const opens = at === 2 || (at === 3 && before.casing === Case.none);
  const casing = (style * 8 + here.casing) * 2 + (opens ? 1 : 0);
  const looksOrdinary = here.casing === Case.lower || style === Style.upper;
  out[0] = feature(1000, casing);
  out[1] = feature(1001, (casing * 8 + before.casing) * 8 + after.casing);
  out[2] = joint(1002, casing, here.group);
  out[3] = joint(1003, looksOrdinary ? 0 : here.casing * 2 + (opens ? 1 : 0), here.word);
  out[4] = joint(1004, before.word, here.word);
  out[5] = joint(1005, here.word, after.word);
  out[6] = joint(1006, before.group, here.group);
  out[7] = joint(1007, here.group, after.group);
  out[8] = joint(1008, before.group, after.group);
  out[9] = joint(1009, after.group, padded[at + 2].group);
  out[10] = joint(1010, padded[at - 2].group, before.group);
  out[11] = joint(1011, before.group, here.ending);
  out[12] = joint(1012, here.word, after.group);
  out[13] = joint(1013, before.group, here.word);
}

function feature(template: number, value: number): number {
  return hashPair(template, value) | 0;
}

function joint(template: number, first: number, second: number): number {
  return hashPair(feature(template, first), second) | 0;
}
