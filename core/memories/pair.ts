import { type BothSides, onBothSides } from '../alignment/bitext.ts';
import type { Verdict } from '../glossaries/review.ts';
import type { SentenceLink } from './link.ts';

/** A link with its text: a row of a translation memory. One side may have no sentence. */
export interface SentencePair {
  /** The names of the two documents. */
  documents: BothSides<string>;
  /** The number of its first sentence in each, from 0. */
  from: BothSides<number>;
  sentences: BothSides<string[]>;
  confidence: number;
  verdict: Verdict | null;
  /** The id of the correction that made it, if a person did. */
  correction: string | null;
}

export function pairOf(
  documents: BothSides<string>,
  texts: BothSides<string[]>,
  { from, to, confidence }: SentenceLink,
): SentencePair {
  const sentences = onBothSides((side) => texts[side].slice(from[side], to[side]));
  const rounded = Math.round(1000 * confidence) / 1000;
  return { documents, from, sentences, confidence: rounded, verdict: null, correction: null };
}

/** Chinese and Japanese punctuation has its own space. */
const FULL_WIDTH_END = /[\u3001-\u303f\uff01-\uff60]["']?$/;

export function textsOf({ sentences }: Pick<SentencePair, 'sentences'>): BothSides<string> {
  const join = (text: string, next: string): string =>
    text === '' || next === '' || FULL_WIDTH_END.test(text.slice(-2)) ? text + next : `${text} ${next}`;
  return onBothSides((side) => sentences[side].reduce(join, ''));
}

/** Whether it belongs in a memory: it has both sides, and nobody rejected it. */
export function isUsable(pair: SentencePair): boolean {
  return pair.verdict !== 'rejected' && pair.sentences.every((side) => side.some((text) => text !== ''));
}

export function sentenceCountOf({ sentences }: Pick<SentencePair, 'sentences'>): number {
  return sentences[0].length + sentences[1].length;
}
