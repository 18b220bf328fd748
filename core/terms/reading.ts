import { storedUpos } from '../text/token.ts';
import type { TermWord } from './candidate.ts';

// A reading is one way of spelling and tagging a candidate, held as a string so that it is cheap to store, compare
// and count. It has a line per word: form, lemma, part of speech and tag, after a space if one preceded the word.

export function readingLine({ form, lemma, upos, tag }: TermWord): string {
  return `${form}\t${lemma === form ? '' : lemma}\t${upos}\t${tag}`;
}

export function extendReading(reading: string, line: string, spaced: boolean): string {
  return reading ? `${reading}${spaced ? '\n ' : '\n'}${line}` : line;
}

export function wordsOfReading(reading: string): TermWord[] {
  const words: TermWord[] = [];
  for (let start = 0; start < reading.length; ) {
    const formEnd = reading.indexOf('\t', start);
    const lemmaEnd = reading.indexOf('\t', formEnd + 1);
    const uposEnd = reading.indexOf('\t', lemmaEnd + 1);
    const end = lineEnd(reading, uposEnd);
    const form = reading.slice(reading[start] === ' ' ? start + 1 : start, formEnd);
    const upos = storedUpos(reading.slice(lemmaEnd + 1, uposEnd));
    words.push({
      form,
      lemma: reading.slice(formEnd + 1, lemmaEnd) || form,
      tag: reading.slice(uposEnd + 1, end),
      upos,
    });
    start = end + 1;
  }
  return words;
}

export function textOfReading(reading: string): string {
  let text = '';
  for (let start = 0; start < reading.length; start = lineEnd(reading, start) + 1)
    text += reading.slice(start, reading.indexOf('\t', start));
  return text;
}

/** The offsets in the lower-cased form at which its words end, but for the last. */
export function wordEnds(reading: string): number[] {
  const ends: number[] = [];
  for (let start = 0, end = 0, next = reading.indexOf('\n'); next >= 0; next = reading.indexOf('\n', start)) {
    end += reading.slice(start, reading.indexOf('\t', start)).toLowerCase().length;
    ends.push(end);
    start = next + 1;
  }
  return ends;
}

function lineEnd(reading: string, from: number): number {
  const end = reading.indexOf('\n', from);
  return end < 0 ? reading.length : end;
}

/** The reading with other words in the same places. */
export function rewordReading(reading: string, words: readonly TermWord[]): string {
  const lines = reading.split('\n');
  return words.reduce((result, word, i) => extendReading(result, readingLine(word), lines[i][0] === ' '), '');
}
