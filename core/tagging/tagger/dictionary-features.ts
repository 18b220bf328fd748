// A model holds only the hashes of these features: any change here needs the models that have a dictionary trained again.
import { hashed, hashPair } from '../../hash.ts';
import type { Entry, Reading } from '../dictionary/dictionary.ts';
import { sharedLength } from '../lemma-edit.ts';

const MOST_READINGS = 4;
/** A dictionary that spells out agglutination gives a word thousands. */
const MOST_FLAGS = 8;

export function flagFeatures(flags: readonly string[]): readonly string[] {
  return flags.length <= MOST_FLAGS ? flags : [`many ${Math.round(Math.log2(flags.length))}`];
}

export function paradigmOf({ rule, flags }: Reading): string {
  return `${rule}/${flagFeatures(flags).join()}`;
}

/** What a reading shares with other words' readings, from the most telling to the least. */
export function classKeys(word: string, reading?: Reading): number[] {
  const keys = [4, 3, 2].map((length) => hashed`\t-${word.slice(-length)}` >>> 0);
  if (!reading?.flags.length) return keys;
  const [paradigm, ending] = [paradigmOf(reading), reading.stem.slice(-2)];
  const telling = [
    hashed`\t${paradigm} ${ending}`,
    hashed`\t${paradigm}`,
    hashed`\t${reading.rule} ${ending}`,
  ];
  return telling.map((key) => key >>> 0).concat(keys);
}

/** The parts of speech of the treebank's words that inflect as this one does. */
export function classByAnalogy(
  word: string,
  { readings }: Entry,
  wordClasses: (key: number) => string | undefined,
): string {
  const classes = new Set<string>();
  for (const reading of readings.length > 0 ? readings : [undefined]) {
    const key = classKeys(word, reading).find((each) => wordClasses(each));
    if (key !== undefined) classes.add(wordClasses(key) as string);
  }
  return [...new Set([...classes].join(' ').split(' '))].sort().join(' ');
}

export function entryFeatures(word: string, { readings, source, isAlsoName }: Entry): number[] {
  const features: number[] = [];
  const add = (hash: number): void => {
    const feature = hashPair(2000, hash) | 0;
    if (!features.includes(feature)) features.push(feature);
  };
  add(hashed`source ${source} ${isAlsoName}`);
  add(hashed`source ${source} ${word.slice(-2)}`);
  for (const reading of readings.slice(0, MOST_READINGS)) {
    const { stem, rule, flags, prefix } = reading;
    const paradigm = paradigmOf(reading);
    if (reading === readings[0]) add(hashed`first ${paradigm}`);
    add(hashed`suffix ${word.slice(prefix.length + sharedLength(word.slice(prefix.length), stem))}`);
    add(hashed`stem ${stem}`);
    add(hashed`paradigm ${paradigm}`);
    add(hashed`paradigm ${paradigm} ${word.slice(-2)}`);
    add(hashed`rule ${rule} ${word.slice(-1)}`);
    add(hashed`rule ${rule} ${word.slice(-3)} ${flags.length > 0}`);
    for (let length = 1; length <= 4; length++)
      add(hashed`ending ${stem.slice(-length)} ${flags.length > 0}`);
    for (const flag of flagFeatures(flags)) add(hashed`flag ${flag} ${rule !== ''}`);
  }
  return features;
}
