// A model holds only the hashes of these features: any change here needs a new model format version.
import { hashPair, hashSlice, hashText } from '../../hash.ts';
import { type CasedForm, caseOf } from '../casing.ts';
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
/** The form that stands beyond both ends of a sentence. */
export const BOUNDARY = '';

const SHORTEST_COMPOUND_HEAD = 4;
const LETTERS = /^[\p{L}\p{M}]+$/u;
const NO_READINGS: readonly number[] = [];

/** A form without the differences that never matter to its part of speech, nor case, which is seen apart. */
export function fold(form: string): string {
  const lower = form.toLowerCase();
  return /[\d’]/.test(lower) ? lower.replace(/\d/g, '0').replaceAll('’', "'") : lower;
}

/** `entry` is given by models that rank lemmas, and so judge a word by analogy where their lexicon lacks it. */
export function describeForm(form: string, wordClasses: WordClasses, entry?: Entry): FormDescription {
  const word = fold(form);
  const shape = shapeOf(word);
  const whole = hashText(word) | 0;
  const listed = wordClasses(whole);
  const wordClass =
    listed ??
    ((entry ? classByAnalogy(word, entry, wordClasses) : classOfHead(word, wordClasses)) || undefined);
  const group = hashText(wordClass ?? (shape === 'x' ? `-${word.slice(-1)}` : shape)) | 0;
  const ending = hashEnding(word, 2);
  const own = [
    whole,
    hashPair(group, listed ? 1 : 0) | 0,
    hashText(shape) | 0,
    hashPair(Math.min(word.length, 12), listed ? 1 : 0) | 0,
    hashPair(group, ending) | 0,
  ];
  for (let length = 1; length <= 5; length++) own.push(hashEnding(word, length));
  for (let length = 2; length <= 4; length++) own.push(hashSlice(word, 0, Math.min(length, word.length)) | 0);
  const hyphen = word.lastIndexOf('-');
  if (hyphen > 0) own.push(hashEnding(word, word.length - hyphen), hashSlice(word, 0, word.indexOf('-')) | 0);

  const far = [whole, group];
  const near = [whole, group, ending, hashEnding(word, 3)];
  const readings = wordClass === undefined ? NO_READINGS : readingsOf(wordClass);
  const features = [
    slotFeatures(0, far, NO_READINGS),
    slotFeatures(1, near, readings),
    slotFeatures(2, own, readings),
    slotFeatures(3, near, readings),
    slotFeatures(4, far, NO_READINGS),
  ];
  if (entry) features[OWN_SLOT].push(...entryFeatures(word, entry));
  return { traits: { casing: caseOf(form), length: form.length, word: whole, group, ending }, features };
}

function slotFeatures(slot: number, values: readonly number[], readings: readonly number[]): number[] {
  const features: number[] = [];
  for (let i = 0; i < values.length; i++) features.push(feature(100 * slot + i, values[i]));
  for (let i = 0; i < readings.length; i++) features.push(feature(100 * slot + 99, readings[i]));
  return features;
}

function shapeOf(word: string): string {
  if (LETTERS.test(word)) return 'x';
  return word
    .replace(/[\p{L}\p{M}]+/gu, 'x')
    .replace(/0+/g, '0')
    .slice(0, 6);
}

function hashEnding(word: string, length: number): number {
  return hashSlice(word, Math.max(0, word.length - length), word.length) | 0;
}

/** The hashes of a word class's names. */
function readingsOf(wordClass: string): number[] {
  const readings: number[] = [];
  for (let from = 0, to = 0; to < wordClass.length || readings.length === 0; from = to + 1) {
    const space = wordClass.indexOf(' ', from);
    to = space < 0 ? wordClass.length : space;
    readings.push(hashSlice(wordClass, from, to) | 0);
  }
  return readings;
}

/** An unlisted compound or prefixed word behaves as its longest listed ending does. */
function classOfHead(word: string, wordClasses: WordClasses): string | undefined {
  for (let start = Math.max(2, word.length - 20); start <= word.length - SHORTEST_COMPOUND_HEAD; start++) {
    const wordClass = wordClasses(hashSlice(word, start, word.length));
    if (wordClass) return wordClass;
  }
  return undefined;
}

export function feature(template: number, value: number): number {
  return hashPair(template, value) | 0;
}
