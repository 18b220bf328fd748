import { compareText } from '../text/compare.ts';
import { isWord, type Token } from '../text/token.ts';
import type { Definiendum } from './defining-sentences.ts';

const NOMINAL = new Set(['NOUN', 'PROPN', 'ADJ']);
const IDEAL_WORDS = 20;
/** The most tokens shown on each side of the term. */
const REACH = 40;

type ShownToken = Pick<Token, 'form' | 'upos' | 'start'>;

export interface PlacedSentence {
  documentId: number;
  /** The place of its first token in its shard. */
  firstToken: number;
  tokens: ShownToken[];
}

export interface TermContext {
  before: string;
  match: string;
  after: string;
  documentId: number;
  start: number;
  maximal: boolean;
  quality: number;
}

/** An occurrence, given as its shard's token and its length × 2 + maximal, in its sentence. */
export function contextAt(
  { documentId, firstToken, tokens }: PlacedSentence,
  token: number,
  extent: number,
  reach = REACH,
): TermContext {
  const from = token - firstToken;
  const to = from + (extent >>> 1);
  const left = Math.max(0, from - reach);
  const right = Math.min(tokens.length, to + reach);
  const spaceBefore = (i: number): string =>
    i > 0 && i < tokens.length && tokens[i].start !== tokens[i - 1].start + tokens[i - 1].form.length
      ? ' '
      : '';
  const text = (first: number, end: number): string => {
    let spelt = '';
    for (let i = first; i < end; i++) spelt += (i > first ? spaceBefore(i) : '') + tokens[i].form;
    return spelt;
  };
  return {
    before: (left > 0 ? '… ' : '') + text(left, from) + spaceBefore(from),
    match: text(from, to),
    after: spaceBefore(to) + text(to, right) + (right < tokens.length ? ' …' : ''),
    documentId,
    start: tokens[from].start,
    maximal: (extent & 1) === 1,
    quality: contextQuality(tokens, from, to),
  };
}

/** The same with the whole sentence, if that defines the occurrence. */
export function definitionAt(
  sentence: PlacedSentence,
  token: number,
  extent: number,
  defines: Definiendum,
): TermContext | undefined {
  const from = token - sentence.firstToken;
  return defines(from, from + (extent >>> 1)) ? contextAt(sentence, token, extent, Infinity) : undefined;
}

export function sentenceOf({ before, match, after }: TermContext): string {
  return before + match + after;
}

export function byQuality(a: TermContext, b: TermContext): number {
  return b.quality - a.quality || compareText(sentenceOf(a), sentenceOf(b));
}

interface SentenceTraits {
  words: number;
  clutter: number;
  isWhole: boolean;
  hasVerb: boolean;
}

/** One sentence is weighed for many terms. */
const knownTraits = new WeakMap<ShownToken[], SentenceTraits>();

function traitsOf(sentence: ShownToken[]): SentenceTraits {
  let traits = knownTraits.get(sentence);
  if (traits) return traits;
  const isWhole = !/^\p{Ll}/u.test(sentence[0].form) && /[.!?。]$/.test(sentence[sentence.length - 1].form);
  traits = { words: 0, clutter: 0, isWhole, hasVerb: false };
  for (const { form, upos } of sentence) {
    if (upos !== 'PUNCT' && isWord(form)) traits.words++;
    if (upos === 'NUM' || upos === 'SYM' || upos === 'X' || upos === 'PUNCT') traits.clutter++;
    if (upos === 'VERB' || upos === 'AUX') traits.hasVerb = true;
  }
  knownTraits.set(sentence, traits);
  return traits;
}

/**
 * How well a sentence shows the term at its tokens `from` up to `to`; higher is better. After GDEX (Kilgarriff et
 * al. 2008), it prefers a whole sentence of moderate length, free of figures and signs, that needs no earlier one.
 * It also prefers the term on its own to the term inside a longer one, and a sentence that defines it.
 */
export function contextQuality(sentence: ShownToken[], from: number, to: number): number {
  const { words, clutter, isWhole, hasVerb } = traitsOf(sentence);
  const [before, after] = [sentence[from - 1], sentence[to]];
  const opensSentence = from <= 1;
  const isNested = NOMINAL.has(before?.upos) || NOMINAL.has(after?.upos);
  const isDefined = opensSentence && after?.upos === 'AUX' && sentence[to + 1]?.upos === 'DET';
  return (
    2 * Number(isWhole) +
    2 * Number(hasVerb) +
    2 * Number(isDefined) +
    0.5 * Number(opensSentence) +
    0.5 * Number(after?.form === '(') -
    1.5 * Number(isNested) -
    Number(sentence[0].upos === 'PRON' || sentence[0].upos === 'CCONJ') -
    2 * Math.abs(Math.log(Math.max(words, 1) / IDEAL_WORDS)) -
    (5 * clutter) / sentence.length
  );
}
