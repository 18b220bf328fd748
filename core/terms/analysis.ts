import type { InflectedWord, TermWord } from '../text/token.ts';
import { uposNamed } from '../text/token.ts';
import { hasSpaceBefore, type TokenStream } from '../text/token-stream.ts';

// An analysis is one way of spelling and tagging a candidate, held as a string so that it is cheap to store, compare
// and count. It has a line per word: form, lemma, part of speech, tag and features, after a space if one preceded the
// word. Those of the first release have no features.

export function analysisLine({ form, lemma, upos, tag, feats }: InflectedWord): string {
  return `${form}\t${lemma === form ? '' : lemma}\t${upos}\t${tag}\t${feats}`;
}

export function extendAnalysis(analysis: string, line: string, spaced: boolean): string {
  return analysis ? `${analysis}${spaced ? '\n ' : '\n'}${line}` : line;
}

/** The analysis of a stream's tokens `from` up to `to`. */
export function analysisAt(stream: TokenStream, from: number, to: number): string {
  let analysis = '';
  for (let token = from; token < to; token++)
    analysis = extendAnalysis(
      analysis,
      analysisLine(stream.types[stream.tokens[token]]),
      hasSpaceBefore(stream, token),
    );
  return analysis;
}

export function wordsOfAnalysis(analysis: string): InflectedWord[] {
  const words: InflectedWord[] = [];
  for (let start = 0; start < analysis.length; ) {
    const formEnd = analysis.indexOf('\t', start);
    const lemmaEnd = analysis.indexOf('\t', formEnd + 1);
    const uposEnd = analysis.indexOf('\t', lemmaEnd + 1);
    const end = lineEnd(analysis, uposEnd);
    const tagEnd = Math.min(end, analysis.indexOf('\t', uposEnd + 1) >>> 0);
    const form = analysis.slice(analysis[start] === ' ' ? start + 1 : start, formEnd);
    const upos = uposNamed(analysis.slice(lemmaEnd + 1, uposEnd)) ?? 'X';
    words.push({
      form,
      lemma: analysis.slice(formEnd + 1, lemmaEnd) || form,
      tag: analysis.slice(uposEnd + 1, tagEnd),
      upos,
      feats: analysis.slice(tagEnd + 1, end),
    });
    start = end + 1;
  }
  return words;
}

/** The words as users see them. */
export function termWordsOf(analysis: string): TermWord[] {
  return wordsOfAnalysis(analysis).map(({ form, lemma, tag, upos }) => ({ form, lemma, tag, upos }));
}

export function withoutFeatures(analysis: string): string {
  return analysis.replace(/\t[^\t\n]*$/gm, '');
}

export function textOfAnalysis(analysis: string): string {
  let text = '';
  for (let start = 0; start < analysis.length; start = lineEnd(analysis, start) + 1)
    text += analysis.slice(start, analysis.indexOf('\t', start));
  return text;
}

/** The offsets in the lower-cased form at which its words end, but for the last. */
export function wordEnds(analysis: string): number[] {
  const ends: number[] = [];
  for (
    let start = 0, end = 0, next = analysis.indexOf('\n');
    next >= 0;
    next = analysis.indexOf('\n', start)
  ) {
    end += analysis.slice(start, analysis.indexOf('\t', start)).toLowerCase().length;
    ends.push(end);
    start = next + 1;
  }
  return ends;
}

function lineEnd(analysis: string, from: number): number {
  const end = analysis.indexOf('\n', from);
  return end < 0 ? analysis.length : end;
}

/** The analysis with other words in the same places. */
export function rewordAnalysis(analysis: string, words: readonly InflectedWord[]): string {
  const lines = analysis.split('\n');
  return words.reduce(
    (result, word, i) => extendAnalysis(result, analysisLine(word), lines[i][0] === ' '),
    '',
  );
}
