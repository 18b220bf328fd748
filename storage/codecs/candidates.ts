import { TermloomError } from '../../core/errors.ts';
import { spellingOfAnalysis } from '../../core/terms/analysis.ts';
import { type Candidate, traitsAt, type WordTable } from '../../core/terms/candidate.ts';
import { type CandidatePartition, tableOf } from '../../core/terms/candidates/table.ts';
import { textListOf } from '../../core/terms/text-list.ts';

const VERSION = 2;
const FIRST_TRAITS = 18;

/** What the first release stored. */
interface FirstPartition {
  version: 1;
  language: string;
  /** Per candidate: form, analysis, variant key and acronym, with a null character between each two. */
  strings: string;
  /** Per candidate: seven counts, its traits, and its texts and examples, each after their number. */
  numbers: Uint32Array;
  vocabulary: WordTable;
}

export type StoredPartition = FirstPartition | (CandidatePartition & { version: typeof VERSION });

export function encodePartition(partition: CandidatePartition): StoredPartition {
  return { version: VERSION, ...partition };
}

export function decodePartition(stored: StoredPartition): CandidatePartition {
  const { language, vocabulary, version } = stored;
  if (version === VERSION) return { language, vocabulary, tables: stored.tables };
  if (version === 1) return { language, vocabulary, tables: [tableOf(firstCandidates(stored))] };
  throw new TermloomError(`stored candidates have version ${version}, which needs a newer termloom`);
}

/** Each as a group of its own, on no route: they are only exported, and the next job finds them anew. */
function* firstCandidates({ strings: joined, numbers }: FirstPartition): Generator<Candidate[]> {
  const strings = joined.split('\0');
  let at = 0;
  const take = (count: number): number[] => {
    at += count;
    return Array.from(numbers.subarray(at - count, at));
  };
  for (let i = 0; at < numbers.length; i += 4) {
    const [frequency, documents, , groupFrequency, groupDocuments, leftNeighbours, rightNeighbours] = take(7);
    yield [
      {
        ...spellingOfAnalysis(strings[i + 1]),
        route: 0,
        variantKey: strings[i + 2] || strings[i],
        acronym: strings[i + 3],
        frequency,
        documents,
        groupFrequency,
        groupDocuments,
        leftNeighbours,
        rightNeighbours,
        traits: traitsAt(take(FIRST_TRAITS), 0),
        texts: textListOf(take(numbers[at++]).sort((a, b) => a - b)),
        examples: take(numbers[at++]),
      },
    ];
  }
}
