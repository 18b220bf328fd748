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

/** A word with its line of an analysis. Candidates share these, so that a line is read once. */
export interface AnalysedWord extends Readonly<InflectedWord> {
  readonly line: string;
  /** Its form after the space that precedes it, if any: as written, and in lower case. */
  readonly written: string;
  readonly lowerCase: string;
}

export function wordOfLine(line: string): AnalysedWord {
  const [{ form, lemma, tag, upos, feats }] = wordsOfAnalysis(line);
  const written = line[0] === ' ' ? ` ${form}` : form;
  return { form, lemma, tag, upos, feats, line, written, lowerCase: written.toLowerCase() };
}

/** An analysis in all the shapes that are asked for. */
export interface Spelling {
  /** In lower case. */
  form: string;
  text: string;
  analysis: string;
  words: readonly AnalysedWord[];
}

export function spellingOf(words: readonly AnalysedWord[]): Spelling {
  let { lowerCase: form, written: text, line: analysis } = words[0];
  for (let i = 1; i < words.length; i++) {
    form += words[i].lowerCase;
    text += words[i].written;
    analysis = `${analysis}\n${words[i].line}`;
  }
  return { form, text, analysis, words };
}

export function spellingOfAnalysis(analysis: string): Spelling {
  return spellingOf(analysis.split('\n').map(wordOfLine));
}

/** The word in its place, with another form or lemma. */
export function changedWord(word: AnalysedWord, change: Partial<InflectedWord>): AnalysedWord {
  return wordOfLine((word.line[0] === ' ' ? ' ' : '') + analysisLine({ ...word, ...change }));
}

/** The words as users see them. */
export function termWordsOf(words: readonly TermWord[]): TermWord[] {
  return words.map(({ form, lemma, tag, upos }) => ({ form, lemma, tag, upos }));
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
