import anyAscii from 'any-ascii';
import { type NumberedText, numberedText } from '../alignment/bitext.ts';
import { normaliseLine } from '../text/normalise.ts';
import { unicodeWords } from '../weighting/segmenters.ts';
import { endingsOf } from './boundaries.ts';
import type { TextSentence } from './link.ts';

/** One language's sentences, of all documents in a row, as the sentence aligner sees them. */
export interface Text {
  sentences: readonly TextSentence[];
  words: NumberedText;
  /** The same tokens, cut to their stems. */
  stems: NumberedText;
  /** The characters before each sentence, followed by their total. */
  offsets: Float64Array;
  endings: Uint8Array;
  /** Per token, how probable its stem is there if the sentence translates nothing. */
  background: Float32Array;
}

/** A prefix stands in for the lemma, as in the word aligner, so no language needs a stemmer. */
const STEM_LETTERS = 5;
/** A sentence with more tokens is a table or a list, and its beginning tells enough. */
const MOST_TOKENS = 200;
const CACHE = { sentences: 10, weight: 0.2 };
const unspacedWords = unicodeWords();

const UNSPACED = String.raw`\p{sc=Hiragana}\p{sc=Katakana}ー\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}`;
/** A Chinese character is a token: words would be too rare to learn from one document. */
const TOKEN = new RegExp(
  String.raw`(\p{Nd}+(?:[.,']\p{Nd}+)*)|([${UNSPACED}]+)|\p{sc=Han}|(?:(?![\p{sc=Han}${UNSPACED}])[\p{L}\p{M}])+|[?!:;(%§=/"«»「」]`,
  'gu',
);

/** Words, numbers without their separators, and the punctuation that translators keep. */
export function tokensOf(sentence: string): string[] {
  const tokens: string[] = [];
  for (const [token, number, unspaced] of normaliseLine(sentence).normalize('NFKC').matchAll(TOKEN)) {
    if (number) tokens.push(anyAscii(number).replace(/\D/g, ''));
    else if (unspaced) tokens.push(...unspacedWords(unspaced));
    else tokens.push('«»「」'.includes(token) ? '"' : token);
    if (tokens.length >= MOST_TOKENS) break;
  }
  return tokens;
}

export function stemOf(word: string): string {
  if (/^\d/.test(word)) return word;
  return word
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .slice(0, STEM_LETTERS);
}

/** A cache model (Kuhn and De Mori 1990): a word that the neighbouring sentences have too is no surprise. */
function backgroundOf({ words, tokens, starts }: NumberedText): Float32Array {
  const [overall, nearby] = [new Uint32Array(words.length), new Int32Array(words.length)];
  for (const token of tokens) overall[token]++;
  const count = starts.length - 1;
  let size = 0;
  function remember(sentence: number, sign: number): void {
    if (sentence < 0 || sentence >= count) return;
    for (let at = starts[sentence]; at < starts[sentence + 1]; at++) nearby[tokens[at]] += sign;
    size += sign * (starts[sentence + 1] - starts[sentence]);
  }
  const background = new Float32Array(tokens.length);
  for (let sentence = 0; sentence < CACHE.sentences; sentence++) remember(sentence, 1);
  for (let sentence = 0; sentence < count; sentence++) {
    remember(sentence + CACHE.sentences, 1);
    remember(sentence - CACHE.sentences - 1, -1);
    remember(sentence, -1);
    for (let at = starts[sentence]; at < starts[sentence + 1]; at++)
      background[at] =
        ((1 - CACHE.weight) * overall[tokens[at]]) / tokens.length +
        (CACHE.weight * nearby[tokens[at]]) / (size || 1);
    remember(sentence, 1);
  }
  return background;
}

export function textOf(sentences: readonly TextSentence[]): Text {
  const words = numberedText(sentences.map(({ text }) => tokensOf(text)));
  const vocabulary = numberedText([words.words.map(stemOf)]);
  const stems = {
    ...words,
    words: vocabulary.words,
    tokens: words.tokens.map((id) => vocabulary.tokens[id]),
  };
  const offsets = new Float64Array(sentences.length + 1);
  for (const [i, { text }] of sentences.entries())
    offsets[i + 1] = offsets[i] + text.replace(/\s+/g, '').length;
  return { sentences, words, stems, offsets, endings: endingsOf(sentences), background: backgroundOf(stems) };
}
