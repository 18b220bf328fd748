/** The part-of-speech tags of Universal Dependencies. */
export const UPOS_TAGS = [
  'ADJ',
  'ADP',
  'ADV',
  'AUX',
  'CCONJ',
  'DET',
  'INTJ',
  'NOUN',
  'NUM',
  'PART',
  'PRON',
  'PROPN',
  'PUNCT',
  'SCONJ',
  'SYM',
  'VERB',
  'X',
] as const;

export type Upos = (typeof UPOS_TAGS)[number];

const UPOS_BY_NAME = new Map<string, Upos>(UPOS_TAGS.map((upos) => [upos, upos])).set('CONJ', 'CCONJ');

/**
 * The part of speech of that name, in either version of Universal Dependencies. The constant compares much faster
 * than a slice that spells the same.
 */
export function uposNamed(name: string): Upos | undefined {
  return UPOS_BY_NAME.get(name);
}

/** What is known of a word apart from where it stands. No field holds a tab or a line break. */
export interface WordType {
  /** As written. A contraction such as French "du" is one word. */
  form: string;
  lemma: string;
  upos: Upos;
  /** The input's own tag, such as `NNS`, or empty. */
  tag: string;
  /** Universal features, such as `Number=Plur|VerbForm=Part`, or empty. */
  feats: string;
  /** The universal dependency relation to its head, or empty where the input has no syntax. */
  relation: string;
}

/** A word of a term. */
export type TermWord = Pick<WordType, 'form' | 'lemma' | 'upos' | 'tag'>;

/** The same, with how it is inflected. */
export type InflectedWord = TermWord & Pick<WordType, 'feats'>;

/** The value of a universal feature, such as `Plur` for `Number`, or empty. */
export function featureOf({ feats }: Pick<WordType, 'feats'>, name: string): string {
  const start = `|${feats}`.indexOf(`|${name}=`);
  if (start < 0) return '';
  const end = feats.indexOf('|', start);
  return feats.slice(start + name.length + 1, end < 0 ? undefined : end);
}

export interface Token extends WordType {
  /** Offset in the document's normalised text, in UTF-16 units. The token ends `form.length` later. */
  start: number;
  /** Position of the syntactic head in the sentence, from 1. It is 0 for a root, and without syntax. */
  head: number;
  /** Bits of `ROLE_BIT`. Running text has none. */
  roles?: number;
}

export type Sentence = Token[];

/** Tokens `from` up to `to` of a sentence or a stream. */
export interface Span {
  from: number;
  to: number;
}

const WORD_CHARACTER = /[\p{L}\p{N}]/u;

/** Words are the tokens that corpus sizes count: all but punctuation and symbols. */
export function isWord(form: string): boolean {
  return WORD_CHARACTER.test(form);
}

/** An ideograph says about as much as three letters, and a syllabic character as two. */
export function lengthInLetters(word: string): number {
  if (!/[\u1100-\uffff]/.test(word)) return word.length;
  return word.replace(/\p{sc=Han}/gu, '123').replace(/[\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu, '12')
    .length;
}
