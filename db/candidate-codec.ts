import { TermloomError } from '../core/errors.ts';
import {
  type Candidate,
  type CandidatePartition,
  TRAITS,
  traitsAt,
  type WordTable,
} from '../core/terms/candidate.ts';

const VERSION = 1;

/** No stored text holds it. */
const SEPARATOR = '\0';

/** A partition as columns, which pack many times faster than an object per candidate. */
export interface EncodedPartition {
  version: number;
  language: string;
  /** Per candidate: form, reading, variant key and acronym. */
  strings: string;
  /** Per candidate: its counts, its traits, and its texts and examples, each after their number. */
  numbers: Uint32Array;
  vocabulary: WordTable;
}

export function encodePartition({ language, candidates, vocabulary }: CandidatePartition): EncodedPartition {
  const strings: string[] = [];
  const numbers: number[] = [];
  for (const each of candidates) {
    strings.push(each.form, each.reading, each.variantKey === each.form ? '' : each.variantKey, each.acronym);
    numbers.push(each.frequency, each.documents, each.group, each.groupFrequency, each.groupDocuments);
    numbers.push(each.leftNeighbours, each.rightNeighbours, ...Object.values(each.traits));
    numbers.push(each.texts.length, ...each.texts, each.examples.length, ...each.examples);
  }
  return {
    version: VERSION,
    language,
    strings: strings.join(SEPARATOR),
    numbers: new Uint32Array(numbers),
    vocabulary,
  };
}

export function decodePartition({
  version,
  language,
  vocabulary,
  ...columns
}: EncodedPartition): CandidatePartition {
  if (version !== VERSION)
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
  for (let i = 0; at < numbers.length; i += 4) {
    candidates.push({
      form: strings[i],
      reading: strings[i + 1],
      variantKey: strings[i + 2] || strings[i],
      acronym: strings[i + 3],
      frequency: numbers[at++],
      documents: numbers[at++],
      group: numbers[at++],
      groupFrequency: numbers[at++],
      groupDocuments: numbers[at++],
      leftNeighbours: numbers[at++],
      rightNeighbours: numbers[at++],
      traits: traitsAt(numbers, take(TRAITS.length)),
      texts: list(),
      examples: list(),
    });
  }
  return { language, candidates, vocabulary };
}
