import { TermloomError } from '../../core/errors.ts';
import {
  type Candidate,
  type CandidatePartition,
  TRAITS,
  type Trait,
  type Traits,
  traitsAt,
  type WordTable,
} from '../../core/terms/candidate.ts';

const VERSION = 2;

/** How many traits each version stores. The later ones are 0 in an earlier version. */
const STORED_TRAITS: Record<number, number | undefined> = { 1: 18, [VERSION]: TRAITS.length };

/** No stored text holds it. */
const SEPARATOR = '\0';

/** Seven counts, the traits, and the lengths of two lists. */
const FIXED_NUMBERS = 7 + TRAITS.length + 2;

/** From this length a view takes less memory than an array. */
const LONG_LIST = 12;

/** A partition as columns, which pack many times faster than an object per candidate. */
export interface EncodedPartition {
  version: number;
  language: string;
  /** Per candidate: form, analysis, variant key and acronym. */
  strings: string;
  /** Per candidate: its counts, its traits, and its texts and examples, each after their number. */
  numbers: Uint32Array;
  vocabulary: WordTable;
}

export function encodePartition({ language, candidates, vocabulary }: CandidatePartition): EncodedPartition {
  const strings: string[] = [];
  const size = candidates.reduce(
    (sum, { texts, examples }) => sum + FIXED_NUMBERS + texts.length + examples.length,
    0,
  );
  const numbers = new Uint32Array(size);
  let at = 0;
  const putList = (values: ArrayLike<number>): void => {
    numbers[at++] = values.length;
    for (let i = 0; i < values.length; i++) numbers[at++] = values[i];
  };
  for (const each of candidates) {
    strings.push(
      each.form,
      each.analysis,
      each.variantKey === each.form ? '' : each.variantKey,
      each.acronym,
    );
    numbers[at++] = each.frequency;
    numbers[at++] = each.documents;
    numbers[at++] = each.group;
    numbers[at++] = each.groupFrequency;
    numbers[at++] = each.groupDocuments;
    numbers[at++] = each.leftNeighbours;
    numbers[at++] = each.rightNeighbours;
    const { traits } = each;
    for (const trait in traits) numbers[at++] = traits[trait as Trait];
    putList(each.texts);
    putList(each.examples);
  }
  return {
    version: VERSION,
    language,
    strings: strings.join(SEPARATOR),
    numbers,
    vocabulary,
  };
}

export function decodePartition({
  version,
  language,
  vocabulary,
  ...columns
}: EncodedPartition): CandidatePartition {
  const storedTraits = STORED_TRAITS[version];
  if (!storedTraits)
    throw new TermloomError(`stored candidates have version ${version}, which needs a newer termloom`);
  const { numbers } = columns;
  const strings = columns.strings.split(SEPARATOR);
  const candidates: Candidate[] = [];
  let at = 0;
  const take = (count: number): number => {
    at += count;
    return at - count;
  };
  const list = (): number[] => {
    const values = new Array<number>(numbers[at++]);
    for (let i = 0; i < values.length; i++) values[i] = numbers[at++];
    return values;
  };
  const counts = new Uint32Array(TRAITS.length);
  const traits = (): Traits => {
    for (let i = 0; i < storedTraits; i++) counts[i] = numbers[at++];
    return traitsAt(counts, 0);
  };
  for (let i = 0; at < numbers.length; i += 4) {
    candidates.push({
      form: strings[i],
      analysis: strings[i + 1],
      variantKey: strings[i + 2] || strings[i],
      acronym: strings[i + 3],
      frequency: numbers[at++],
      documents: numbers[at++],
      group: numbers[at++],
      groupFrequency: numbers[at++],
      groupDocuments: numbers[at++],
      leftNeighbours: numbers[at++],
      rightNeighbours: numbers[at++],
      traits: traits(),
      texts: numbers[at] > LONG_LIST ? numbers.subarray(take(1 + numbers[at]) + 1, at) : list(),
      examples: list(),
    });
  }
  return { language, candidates, vocabulary };
}
