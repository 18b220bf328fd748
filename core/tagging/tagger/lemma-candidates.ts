// A model holds only the hashes of these features: any change here needs the models that rank lemmas trained again.
import { hashed, hashPair, hashText } from '../../hash.ts';
import type { Dictionary, Entry } from '../dictionary/dictionary.ts';
import { sharedLength } from '../lemma-edit.ts';
import { flagFeatures, paradigmOf } from './dictionary-features.ts';

/** A possible lemma of a form, under one part of speech. */
export interface LemmaCandidate {
  lemma: string;
  /** Whether a dictionary or the treebank has this word. */
  isListed: boolean;
  features: number[];
  /** Those that are also weighed together with each of the word's grammatical features. */
  inflecting: number[];
}

export interface LemmaSources {
  dictionary: Dictionary | undefined;
  /** What the treebank's words of this part of speech put in place of an ending. */
  replacements(upos: string, ending: string): readonly string[];
  /** Whether the treebank has the lemma, under this part of speech. */
  isLemma(upos: string, lemma: string): boolean;
}

const LONGEST_ENDING = 10;
const SHORTEST_STEM = 2;
/** Sets off the ending of a name or an acronym, or the second half of a reduplication. */
const BEFORE_ENDING = /[':]|(?<=^(.+))-(?=\1)/;

export function lemmaKey(upos: string, word: string): number {
  return hashed`${upos} ${word}` >>> 0;
}

/** The lemmas that the dictionary and the treebank's edits offer, described for ranking as in Müller et al. (2015). */
export function lemmaCandidates(
  word: string,
  upos: string,
  entry: Entry,
  sources: LemmaSources,
): LemmaCandidate[] {
  const lemmas = new Set([word]);
  for (const { prefix, stem } of entry.readings) {
    lemmas.add(prefix + stem);
    if (entry.source === 'word') lemmas.add(stem);
  }
  for (let cut = word.length; cut >= Math.max(SHORTEST_STEM, word.length - LONGEST_ENDING); cut--) {
    for (const added of sources.replacements(upos, word.slice(cut))) lemmas.add(word.slice(0, cut) + added);
  }
  lemmas.add(beforeEnding(word));
  if (upos === 'NOUN' && entry.readings.every(({ flags }) => flags.length === 0)) {
    for (const lemma of withFleetingVowel(word)) if (sources.dictionary?.flagsOf(lemma)) lemmas.add(lemma);
  }
  const candidates: LemmaCandidate[] = [];
  for (const lemma of lemmas) {
    const candidate = described(word, lemma, upos, entry, sources);
    if (candidate) candidates.push(candidate);
  }
  return candidates;
}

function beforeEnding(word: string): string {
  return (/[':-]/.test(word) && word.split(BEFORE_ENDING)[0]) || word;
}

/** Spelling dictionaries list "огня" apart from "огонь", and a small treebank has few of the many such edits. */
function withFleetingVowel(word: string): string[] {
  const parts = /^(.+?)[ьйj]?([^aeiouyаеиіоуыьэюя])([aeiouyаеиіоуыэюя].{0,2})$/.exec(word);
  if (!parts) return [];
  const [, start, consonant] = parts;
  const isCyrillic = /\p{sc=Cyrillic}/u.test(consonant);
  const endings = isCyrillic ? [consonant, `${consonant}ь`] : [consonant];
  return (isCyrillic ? ['е', 'о', 'ё'] : ['e', 'o', 'a', 'ie']).flatMap((vowel) =>
    endings.map((ending) => start + vowel + ending),
  );
}

function described(
  word: string,
  lemma: string,
  upos: string,
  { readings, source }: Entry,
  { dictionary, isLemma }: LemmaSources,
): LemmaCandidate | undefined {
  const reading = readings.find(({ prefix, stem }) => lemma === prefix + stem || lemma === stem);
  const modifier = source === 'compound' ? readings[0].prefix.length : 0;
  const flags = reading?.flags ?? dictionary?.flagsOf(lemma.slice(modifier));
  const derivations = flags ? [] : (dictionary?.readingsOf(lemma.slice(modifier)) ?? []);
  const isInTreebank = isLemma(upos, lemma);
  const isListed = flags !== undefined || derivations.length > 0 || isInTreebank;
  // The lemma of a dictionary's word is in the dictionary too.
  if (source === 'word' && !isListed && lemma !== word) return undefined;

  const isKin = derivations.some(({ stem }) => readings.some((other) => other.stem === stem));
  const standing = reading
    ? `stem ${lemma === reading.stem}`
    : flags
      ? 'headword'
      : isKin
        ? 'kin'
        : `${isListed}`;
  const status = `${standing} ${flags?.length ? 'inflects' : ''}`;
  const shared = sharedLength(word, lemma);
  const edit = `${word.slice(shared)}>${lemma.slice(shared)}`;
  const before = (length: number) => word.slice(Math.max(0, shared - length), shared);
  const paradigm = reading ? paradigmOf(reading) : readings[0] ? `not ${paradigmOf(readings[0])}` : '';

  const general = [
    hashed`status ${status} ${source}`,
    hashed`treebank ${isInTreebank} ${word === lemma}`,
    hashed`edit ${edit}`,
  ];
  const inflecting = [
    hashed`edit ${edit}`,
    hashed`end ${lemma.slice(-1)}`,
    hashed`end ${lemma.slice(-2)}`,
    hashed`same ${word === lemma}`,
  ];
  const specific = [
    ...general,
    hashed`status ${status} ${word === lemma}`,
    hashed`treebank ${isInTreebank} ${status}`,
    hashed`status ${status} ${edit}`,
    hashed`rule ${reading?.rule}`,
    hashed`changed ${Math.min(word.length - shared, 5)} ${status}`,
    hashed`place ${reading ? Math.min(readings.indexOf(reading), 3) : -1} ${readings.length > 1}`,
    hashed`growth ${Math.max(-6, lemma.length - word.length)} ${status}`,
    hashed`paradigm ${paradigm}`,
    hashed`paradigm ${paradigm} ${edit}`,
    hashed`length ${Math.min(lemma.length, 7)} ${isListed}`,
    ...[1, 2, 3, 4].map((length) => hashed`edit ${edit} ${before(length)}`),
    ...[1, 2, 3, 4, 5].map((length) => hashed`end ${lemma.slice(-length)}`),
  ];
  for (const flag of flagFeatures(flags ?? [])) inflecting.push(hashed`flag ${flag}`);
  const parted = beforeEnding(word);
  if (parted !== word)
    general.push(
      hashed`parted ${lemma === parted}`,
      hashed`parted ${lemma === parted} ${word[parted.length]}`,
    );
  const ofUpos = hashText(upos);
  return {
    lemma,
    isListed,
    features: general.concat(specific.map((hash) => hashPair(ofUpos, hash) | 0)),
    inflecting: inflecting.map((hash) => hashPair(hashPair(ofUpos, hash), 1) | 0),
  };
}

/** A word's grammatical features, as `rankingFeatures` takes them. */
export function featureValues(feats: string): number[] {
  return ['', feats, ...feats.split('|')].map((value) => hashText(value) | 0);
}

/** All of a candidate's features, for a word with these `featureValues`. */
export function rankingFeatures(
  { features, inflecting }: LemmaCandidate,
  values: readonly number[],
): number[] {
  const all = features.slice();
  for (const value of values) for (const feature of inflecting) all.push(hashPair(feature, value) | 0);
  return all;
}
