import { emptyIndex, findIn, numberIn, type StringIndex } from '../../collections/string-index.ts';
import { WORD_COUNTS, type WordCount, type WordTable } from '../../terms/candidate.ts';
import { compareText } from '../../text/compare.ts';

export type Counts = Record<WordCount, number>;

const NO_WORD = new Uint32Array(WORD_COUNTS.length);

/** The words of all partitions, numbered in the order of their tables. */
export interface CountedWords {
  index: StringIndex;
  /** A row of `WORD_COUNTS` for each. */
  counts: Uint32Array;
}

export function countedWords(tables: readonly WordTable[]): CountedWords {
  const index = emptyIndex();
  const counts = new Uint32Array(tables.reduce((sum, table) => sum + table.counts.length, 0));
  const width = WORD_COUNTS.length;
  for (const table of tables) {
    for (let row = 0; row < table.words.length; row++) {
      const start = numberIn(index, table.words[row]) * width;
      for (let i = 0; i < width; i++) counts[start + i] = table.counts[row * width + i];
    }
  }
  return { index, counts };
}

export function countsOf({ index, counts }: CountedWords, word: string): Counts {
  const row = findIn(index, word);
  return row < 0 ? noCounts() : countsAt(counts, row * WORD_COUNTS.length);
}

export function countsAt(counts: ArrayLike<number>, start: number): Counts {
  let at = start;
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
  sum.frequency += added.frequency;
  sum.noun += added.noun;
  sum.properNoun += added.properNoun;
  sum.adjective += added.adjective;
  sum.verb += added.verb;
  sum.lowerCase += added.lowerCase;
  sum.capitalised += added.capitalised;
  sum.inProse += added.inProse;
  sum.inForeignText += added.inForeignText;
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
