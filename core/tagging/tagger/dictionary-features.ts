// A model holds only the hashes of these features: any change here needs the models that have a dictionary trained again.
import { hashPair, hashText } from '../../hash.ts';
import type { Entry, Reading } from '../dictionary/dictionary.ts';
import { sharedLength } from '../lemma-edit.ts';

const MOST_READINGS = 4;
/** A dictionary that spells out agglutination gives a word thousands. */
const MOST_FLAGS = 8;

export function flagFeatures(flags: readonly string[]): string[] {
  return flags.length <= MOST_FLAGS ? [...flags] : [`many ${Math.round(Math.log2(flags.length))}`];
}

export function paradigmOf({ rule, flags }: Reading): string {
  return `${rule}/${flagFeatures(flags).join()}`;
}

/** What a reading shares with other words' readings, from the most telling to the least. */
export function classKeys(word: string, reading?: Reading): number[] {
  const keys = [4, 3, 2].map((length) => `-${word.slice(-length)}`);
  if (reading?.flags.length) {
    const [paradigm, ending] = [paradigmOf(reading), reading.stem.slice(-2)];
    keys.unshift(`${paradigm} ${ending}`, paradigm, `${reading.rule} ${ending}`);
  }
  return keys.map((key) => hashText(`\t${key}`));
}

/** The parts of speech of the treebank's words that inflect as this one does. */
export function classByAnalogy(
  word: string,
  { readings }: Entry,
  wordClasses: (key: number) => string | undefined,
): string {
  const names = new Set<string>();
  for (const reading of readings.length > 0 ? readings : [undefined]) {
    const known = classKeys(word, reading).map(wordClasses).find(Boolean);
    for (const name of known?.split(' ') ?? []) names.add(name);
  }
  return [...names].sort().join(' ');
}

export function entryFeatures(word: string, { readings, source, isAlsoName }: Entry): number[] {
  const texts = new Set([`source ${source} ${isAlsoName}`, `source ${source} ${word.slice(-2)}`]);
  if (readings[0]) texts.add(`first ${paradigmOf(readings[0])}`);
  for (const reading of readings.slice(0, MOST_READINGS)) {
    const { stem, rule, flags } = reading;
    const isInflected = rule !== '';
    texts.add(
      `suffix ${word.slice(reading.prefix.length + sharedLength(word.slice(reading.prefix.length), stem))}`,
    );
    texts.add(`stem ${stem}`).add(`paradigm ${paradigmOf(reading)}`);
    texts.add(`paradigm ${paradigmOf(reading)} ${word.slice(-2)}`);
    texts.add(`rule ${rule} ${word.slice(-1)}`).add(`rule ${rule} ${word.slice(-3)} ${flags.length > 0}`);
    for (const length of [1, 2, 3, 4]) texts.add(`ending ${stem.slice(-length)} ${flags.length > 0}`);
    for (const flag of flagFeatures(flags)) texts.add(`flag ${flag} ${isInflected}`);
  }
  return Array.from(texts, (text) => hashPair(2000, hashText(text)) | 0);
}
