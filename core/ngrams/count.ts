import { sortRange } from '../sort-range.ts';
import { compareText } from '../text/compare.ts';
import type { NgramPart } from './shuffle.ts';

/** N-grams of one length, in code point order. */
export interface NgramTable {
  n: number;
  ngrams: string[];
  frequencies: number[];
  documents: number[];
}

/** A partition's windows, with words numbered in code point order from 1, and 0 after each window. */
interface Windows {
  words: Uint32Array;
  starts: Uint32Array;
  texts: Uint32Array;
}

/**
 * Counts one partition: every unigram, and the longer n-grams seen at least `minCount` times.
 * The parts must come in shard order.
 */
export function countNgrams(parts: NgramPart[], maxN: number, minCount: number): NgramTable[] {
  const vocabulary = ['', ...[...new Set(parts.flatMap((part) => part.words))].sort(compareText)];
  const ids = new Map(vocabulary.map((word, id) => [word, id]));
  const renumberings = parts.map(
    (part) => new Uint32Array(part.words.map((word) => ids.get(word) as number)),
  );
  const tables = Array.from(
    { length: maxN },
    (_, i): NgramTable => ({ n: i + 1, ngrams: [], frequencies: [], documents: [] }),
  );
  countUnigrams(parts, renumberings, vocabulary, tables[0]);
  countWindows(gatherWindows(parts, renumberings), vocabulary, minCount, tables);
  return tables;
}

function countUnigrams(
  parts: NgramPart[],
  renumberings: Uint32Array[],
  vocabulary: string[],
  table: NgramTable,
): void {
  const frequencies = new Float64Array(vocabulary.length);
  const documents = new Float64Array(vocabulary.length);
  const lastSplitText = new Array<string | null>(vocabulary.length).fill(null);
  parts.forEach(({ unigrams, splitText }, index) => {
    for (let i = 0; i < unigrams.length; i += 3) {
      const word = renumberings[index][unigrams[i]];
      frequencies[word] += unigrams[i + 1];
      if (splitText === null || lastSplitText[word] !== splitText) documents[word] += unigrams[i + 2];
      lastSplitText[word] = splitText;
    }
  });
  vocabulary.forEach((word, id) => {
    if (frequencies[id] > 0) appendNgram(table, word, frequencies[id], documents[id]);
  });
}

function gatherWindows(parts: NgramPart[], renumberings: Uint32Array[]): Windows {
  const count = parts.reduce((sum, part) => sum + part.windowLengths.length, 0);
  const words = new Uint32Array(parts.reduce((sum, part) => sum + part.windows.length, count));
  const starts = new Uint32Array(count);
  const texts = new Uint32Array(count);
  let window = 0;
  let at = 0;
  let firstText = 0;
  parts.forEach((part, index) => {
    if (part.splitText !== null && parts[index - 1]?.splitText === part.splitText) firstText--;
    let next = window;
    part.windowsPerText.forEach((windows, text) => {
      texts.fill(firstText + text, next, next + windows);
      next += windows;
    });
    firstText += part.splitText === null ? part.texts : 1;
    let from = 0;
    for (const length of part.windowLengths) {
      starts[window++] = at;
      for (let i = 0; i < length; i++) words[at++] = renumberings[index][part.windows[from++]];
      at++;
    }
  });
  return { words, starts, texts };
}

/**
 * Sorts the windows one word at a time, as a suffix array is built. A group that is too rare is not looked into,
 * for no longer n-gram can be commoner than its start. Within a group, windows stay in text order.
 */
function countWindows(
  { words, starts, texts }: Windows,
  vocabulary: string[],
  minCount: number,
  tables: NgramTable[],
): void {
  const count = starts.length;
  const order = new Uint32Array(count);
  for (let i = 0; i < count; i++) order[i] = i;
  const keys = new Float64Array(count);

  const refine = (from: number, to: number, depth: number, prefix: string): void => {
    let sorted = true;
    for (let i = from; i < to; i++) {
      keys[i] = words[starts[order[i]] + depth] * count + order[i];
      if (i > from && keys[i] < keys[i - 1]) sorted = false;
    }
    if (!sorted) {
      sortRange(keys, from, to);
      for (let i = from; i < to; i++) order[i] = keys[i] - Math.floor(keys[i] / count) * count;
    }
    for (let first = from, end = from; first < to; first = end) {
      const word = words[starts[order[first]] + depth];
      let documents = 0;
      for (; end < to && words[starts[order[end]] + depth] === word; end++) {
        if (end === first || texts[order[end]] !== texts[order[end - 1]]) documents++;
      }
      if (word === 0 || end - first < minCount) continue;
      const ngram = depth === 0 ? vocabulary[word] : `${prefix} ${vocabulary[word]}`;
      if (depth > 0) appendNgram(tables[depth], ngram, end - first, documents);
      if (depth + 1 < tables.length) refine(first, end, depth + 1, ngram);
    }
  };
  refine(0, count, 0, '');
}

export function appendNgram(table: NgramTable, ngram: string, frequency: number, documents: number): void {
  table.ngrams.push(ngram);
  table.frequencies.push(frequency);
  table.documents.push(documents);
}
