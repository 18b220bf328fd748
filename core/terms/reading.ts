import type { Upos } from '../text/token.ts';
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
  return reading.split('\n').map((line) => {
    const [spacedForm, lemma, upos, tag] = line.split('\t');
    const form = spacedForm[0] === ' ' ? spacedForm.slice(1) : spacedForm;
    return { form, lemma: lemma || form, tag, upos: upos as Upos };
  });
}

export function textOfReading(reading: string): string {
  return reading.replace(/\t[^\n]*\n?/g, '');
}

/** The reading with other words in the same places. */
export function rewordReading(reading: string, words: readonly TermWord[]): string {
  const lines = reading.split('\n');
  return words.reduce((result, word, i) => extendReading(result, readingLine(word), lines[i][0] === ' '), '');
}
