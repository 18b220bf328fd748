import { UsageError } from '../errors.ts';
import { isWord } from '../text/token.ts';

/** Splits a text into the words that are counted. Any such function can serve. */
export type Segmenter = (text: string) => Iterable<string>;

export interface WordOptions {
  lowerCase?: boolean;
  /** Dropped where they match exactly, after lower-casing and the removal of punctuation. */
  stopWords?: Iterable<string>;
}

const UNSPACED = /\P{White_Space}+/gu;
const FIRST_TO_LAST_WORD_CHARACTER = /[\p{L}\p{M}\p{Nd}\p{Nl}\p{Pc}](?:.*[\p{L}\p{M}\p{Nd}\p{Nl}\p{Pc}])?/su;
const PLAIN_WORD = /^[A-Za-z]+$/;

/** The time that Intl.Segmenter takes grows with the square of a text's length. */
const SEGMENTER_WINDOW = /.{1,2000}/gsu;

/** Runs of white space separate words. `removePunctuation` strips it from both ends of each. */
export function splitBySpace(options: WordOptions & { removePunctuation?: boolean } = {}): Segmenter {
  return segmenterOf(options, (run) =>
    options.removePunctuation ? (FIRST_TO_LAST_WORD_CHARACTER.exec(run) ?? []) : [run],
  );
}

/** Every `n` code points in a row that hold no white space. */
export function letterNgrams(n: number, options: WordOptions = {}): Segmenter {
  if (!Number.isInteger(n) || n < 1) throw new UsageError('a letter n-gram has at least 1 letter');
  return segmenterOf(options, function* (run) {
    const letters = [...run];
    for (let i = 0; i + n <= letters.length; i++) yield letters.slice(i, i + n).join('');
  });
}

/** The words of Unicode's annex 29, with dictionaries for Chinese, Japanese and Thai. */
export function unicodeWords(options: WordOptions = {}): Segmenter {
  const segmenter = new Intl.Segmenter('en', { granularity: 'word' });
  return segmenterOf(options, (run) => {
    if (PLAIN_WORD.test(run)) return [run];
    const pieces = (run.match(SEGMENTER_WINDOW) ?? []).flatMap((window) => [...segmenter.segment(window)]);
    return pieces.map(({ segment }) => segment).filter(isWord);
  });
}

function segmenterOf(
  { lowerCase, stopWords }: WordOptions,
  split: (run: string) => Iterable<string>,
): Segmenter {
  const stopped = new Set(stopWords);
  return function* (text) {
    for (const [run] of (lowerCase ? text.toLowerCase() : text).matchAll(UNSPACED)) {
      for (const word of split(run)) if (!stopped.has(word)) yield word;
    }
  };
}
