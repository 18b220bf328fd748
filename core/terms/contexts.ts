import { isWord, type Sentence } from '../text/token.ts';

const NOMINAL = new Set(['NOUN', 'PROPN', 'ADJ']);
const IDEAL_WORDS = 20;

/**
 * How well a sentence shows the term at its tokens `from` up to `to`; higher is better. After GDEX (Kilgarriff et
 * al. 2008), it prefers a whole sentence of moderate length, free of figures and signs, that needs no earlier one.
 * It also prefers the term on its own to the term inside a longer one, and a sentence that defines it.
 */
export function contextQuality(sentence: Sentence, from: number, to: number): number {
  const words = sentence.filter(({ form }) => isWord(form)).length;
  const clutter = sentence.filter(
    ({ upos }) => upos === 'NUM' || upos === 'SYM' || upos === 'X' || upos === 'PUNCT',
  ).length;
  const [before, after] = [sentence[from - 1], sentence[to]];
  const opensSentence = from <= 1;
  const isWhole = !/^\p{Ll}/u.test(sentence[0].form) && /[.!?。]$/.test(sentence[sentence.length - 1].form);
  const isNested = NOMINAL.has(before?.upos) || NOMINAL.has(after?.upos);
  const isDefined = opensSentence && after?.upos === 'AUX' && sentence[to + 1]?.upos === 'DET';
  return (
    2 * Number(isWhole) +
    2 * Number(sentence.some(({ upos }) => upos === 'VERB' || upos === 'AUX')) +
    2 * Number(isDefined) +
    0.5 * Number(opensSentence) +
    0.5 * Number(after?.form === '(') -
    1.5 * Number(isNested) -
    Number(sentence[0].upos === 'PRON' || sentence[0].upos === 'CCONJ') -
    2 * Math.abs(Math.log(Math.max(words, 1) / IDEAL_WORDS)) -
    (5 * clutter) / sentence.length
  );
}
