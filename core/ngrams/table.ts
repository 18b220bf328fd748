import { compareText } from '../text/compare.ts';

export type NgramCount = {
  ngram: string;
  frequency: number;
  documents: number;
};

/** N-grams of one length, in code point order. They stay as bytes: a string for each costs more than counting it. */
export interface NgramTable {
  n: number;
  /** UTF-8, with a line break after each. */
  lines: Uint8Array;
  /** Where each line starts, followed by where the last one ends. */
  starts: Uint32Array;
  frequencies: Uint32Array;
  documents: Uint32Array;
}

const NEWLINE = 10;

export function encodeLines(texts: readonly string[]): Pick<NgramTable, 'lines' | 'starts'> {
  const lines = new TextEncoder().encode(texts.length > 0 ? `${texts.join('\n')}\n` : '');
  const starts = new Uint32Array(texts.length + 1);
  for (let at = 0, line = 0; at < lines.length; at++) if (lines[at] === NEWLINE) starts[++line] = at + 1;
  return { lines, starts };
}

/** The counts may come in any order. */
export function tableOf(n: number, counts: readonly NgramCount[]): NgramTable {
  const sorted = counts.toSorted((a, b) => compareText(a.ngram, b.ngram));
  return {
    n,
    ...encodeLines(sorted.map(({ ngram }) => ngram)),
    frequencies: new Uint32Array(sorted.map(({ frequency }) => frequency)),
    documents: new Uint32Array(sorted.map(({ documents }) => documents)),
  };
}

export function countsIn({ lines, frequencies, documents }: NgramTable): NgramCount[] {
  const ngrams = new TextDecoder('utf-8', { ignoreBOM: true }).decode(lines).split('\n').slice(0, -1);
  return ngrams.map((ngram, i) => ({ ngram, frequency: frequencies[i], documents: documents[i] }));
}

/** Each n-gram once, with the counts of the last layer that has it. */
export function overlaid(layers: readonly NgramCount[][]): NgramCount[] {
  if (layers.length === 1) return layers[0];
  return [...new Map(layers.flat().map((count) => [count.ngram, count])).values()];
}

export function commonestNgramFirst(
  a: Omit<NgramCount, 'documents'>,
  b: Omit<NgramCount, 'documents'>,
): number {
  return b.frequency - a.frequency || compareText(a.ngram, b.ngram);
}
