import type { Token } from '../text/token.ts';
import { type Reading, wordClassOf } from './endings.ts';
import type { Morphology } from './morphology.ts';
import type { Sense, Vocabulary } from './vocabulary.ts';
import { isUnspaced, punctuationOf, splitWords, type Word } from './words.ts';

export type TaggedToken = Pick<Token, 'form' | 'lemma' | 'start'> & Partial<Pick<Token, 'upos' | 'feats'>>;

/** A sense of one word of a passage, or of several that are one word once joined. */
export interface Step {
  sense: Sense;
  /** The positions of its first and last word. */
  first: number;
  last: number;
  /** Whether it borrows letters from the word that it is coordinated with. */
  isElided?: boolean;
}

/** Gives a word a lemma beside those that its ending allows. */
export type LookUp = (written: string) => Reading | undefined;

const HYPHENS = new Set('-‐‑▯');
const HYPHEN = /^[-‐‑]$|^▯+$/;
const KATAKANA = /^[\p{sc=Katakana}ー]+$/u;
const SHORTEST_SHARED_PART = 3;
const MOST_CONJUNCTS = 6;
const NO_STEPS: Step[] = [];

/** A text as its words. It is tagged only if a tag is asked for. */
export class Passage {
  readonly text: string;
  readonly words: Word[];
  readonly #morphology: Morphology;
  readonly #hasLemmas: boolean;
  #tokens: readonly TaggedToken[] | undefined;

  constructor(text: string, morphology: Morphology, tokens?: readonly TaggedToken[]) {
    this.text = text;
    this.words = splitWords(text);
    this.#morphology = morphology;
    this.#tokens = tokens;
    this.#hasLemmas = tokens !== undefined;
  }

  /** What stands before the word at a position. */
  before(at: number): string {
    return this.text.slice(this.words[at - 1]?.end ?? 0, this.words[at]?.start);
  }

  /** The token that holds an offset. */
  tokenAt(offset: number): TaggedToken | undefined {
    this.#tokens ??= this.#morphology.analyser.analyse(this.text).flat();
    const tokens = this.#tokens;
    let [low, high] = [0, tokens.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (tokens[middle].start <= offset) low = middle;
      else high = middle - 1;
    }
    return tokens[low];
  }

  /** In a script without spaces, what an offset falls within, if it is not between two words. */
  cutAt(offset: number): 'word' | 'loanword' | undefined {
    const { text } = this;
    if (offset === 0 || !isUnspaced(text[offset - 1]) || !isUnspaced(text[offset] ?? '')) return undefined;
    const isLoanword = KATAKANA.test(text.slice(offset - 1, offset + 1));
    if (!this.#morphology.hasTagger) return isLoanword ? 'word' : undefined;
    const token = this.tokenAt(offset);
    if (!token || token.start === offset) return undefined;
    // Taggers leave unknown compounds of loanwords whole, so only a remnant of a letter or two is sure to be no word.
    const shorterPart = Math.min(offset - token.start, token.start + token.form.length - offset);
    return isLoanword && shorterPart < SHORTEST_SHARED_PART ? 'loanword' : 'word';
  }

  /** For each position, the words of terms that may begin there. */
  steps(vocabulary: Vocabulary, lookUp?: LookUp): Step[][] {
    return this.words.map((word, at) => {
      const senses = vocabulary.sensesOf(word.text, lookUp?.(word.text) ?? this.#givenLemma(word));
      const own = senses.length > 0 ? senses.map((sense) => ({ sense, first: at, last: at })) : NO_STEPS;
      const touchesHyphen = HYPHENS.has(this.text[word.end]) || HYPHENS.has(this.text[word.start - 1]);
      return touchesHyphen ? [...own, ...this.#joined(at, vocabulary), ...this.#elided(at, vocabulary)] : own;
    });
  }

  #givenLemma({ text, start }: Word): Reading | undefined {
    const token = this.#hasLemmas ? this.tokenAt(start) : undefined;
    if (token?.form !== text || token.lemma === text) return undefined;
    return { lemma: this.#morphology.fold(token.lemma), wordClass: wordClassOf(token.upos ?? 'X') ?? 'NOUN' };
  }

  /** "Wärme-Pumpe" and "e-mail" are also the words that have no hyphen. */
  #joined(at: number, vocabulary: Vocabulary): Step[] {
    if (at + 1 === this.words.length || !HYPHEN.test(this.before(at + 1))) return NO_STEPS;
    return vocabulary
      .sensesOf(this.words[at].text + this.words[at + 1].text)
      .filter(({ part }) => !part)
      .map((sense) => ({ sense, first: at, last: at + 1 }));
  }

  /** "Vor-" of "Vor- und Rücklauf" takes an end of the last conjunct, and "-verteilung" a beginning of the first. */
  #elided(at: number, vocabulary: Vocabulary): Step[] {
    const { words } = this;
    const { text } = words[at];
    const lacksEnd = (i: number): boolean => /^[-‐‑][\s,/]/.test(this.before(i + 1));
    const lacksStart = (i: number): boolean => i > 0 && /[\s/][-‐‑]$/.test(this.before(i));
    const direction = lacksEnd(at) ? 1 : lacksStart(at) ? -1 : 0;
    const completions: string[] = [];
    for (
      let i = at + direction;
      direction !== 0 && words[i] && Math.abs(i - at) <= MOST_CONJUNCTS;
      i += direction
    ) {
      if (!/^[,/.]?$/.test(punctuationOf(this.before(Math.max(i, i - direction))))) break;
      const other = words[i].text;
      if (lacksEnd(i) || lacksStart(i) || other.length < 2 * SHORTEST_SHARED_PART - 1) continue;
      if (this.#morphology.language.stopWords.has(other.toLowerCase())) continue;
      for (let size = SHORTEST_SHARED_PART; size < other.length; size++)
        completions.push(direction > 0 ? text + other.slice(-size) : other.slice(0, size) + text);
      break;
    }
    return completions
      .flatMap((word) => vocabulary.sensesOf(word))
      .filter((sense) => !sense.part && !vocabulary.isFaint(sense))
      .map((sense) => ({ sense, first: at, last: at, isElided: true }));
  }
}
