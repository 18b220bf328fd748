import { WORD_COUNTS, type WordCount, type WordTable } from '../../terms/candidate.ts';
import { compareText } from '../../text/compare.ts';

export type Counts = Record<WordCount, number>;

const NO_WORD: WordTable = { words: [''], counts: new Uint32Array(WORD_COUNTS.length) };

export function countsAt({ counts }: WordTable, row: number): Counts {
  let at = row * WORD_COUNTS.length;
  return {
    frequency: counts[at++],
    noun: counts[at++],
    properNoun: counts[at++],
    adjective: counts[at++],
    verb: counts[at++],
    lowerCase: counts[at++],
    capitalised: counts[at++],
    inProse: counts[at++],
    inForeignText: counts[at++],
  };
}

export function noCounts(): Counts {
  return countsAt(NO_WORD, 0);
}

export function addCounts(sum: Counts, added: Counts): void {
  for (const name in sum) sum[name as WordCount] += added[name as WordCount];
}

export function commonestWords(tables: readonly WordTable[], most: number): string[] {
  return tables
    .flatMap(({ words, counts }) =>
      words.map((word, row) => ({ word, frequency: counts[row * WORD_COUNTS.length] })),
    )
    .sort((a, b) => b.frequency - a.frequency || compareText(a.word, b.word))
    .slice(0, most)
    .map(({ word }) => word);
}
