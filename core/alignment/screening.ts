import { StringNumbering } from '../collections/string-numbering.ts';
import type { Conventions } from '../text/conventions.ts';
import { type NumberedTokens, Tokeniser } from '../text/tokenise.ts';
import { type BothSides, type NumberedText, numberedForms, pairCount, sentenceLength } from './bitext.ts';
import { CODE_MARK, segmentOf } from './segment.ts';

/** The same text on both sides is a name or a number if it is short, and else was never translated. */
const LEAST_WORDS_OF_A_COPY = 3;

export type SkipReason = 'empty' | 'untranslated' | 'tooLong';
export type SkipCounts = Record<SkipReason, number>;

function isUntranslatedCopy([source, target]: BothSides<NumberedText>, pair: number): boolean {
  if (sentenceLength(source, pair) !== sentenceLength(target, pair)) return false;
  let words = 0;
  for (let i = 0; i < sentenceLength(source, pair); i++) {
    const form = source.words[source.tokens[source.starts[pair] + i]];
    if (form !== target.words[target.tokens[target.starts[pair] + i]]) return false;
    if (/\p{L}/u.test(form)) words++;
  }
  return words >= LEAST_WORDS_OF_A_COPY;
}

/** The pairs that cannot be aligned, each with the reason. */
export function skippedPairs(forms: BothSides<NumberedText>, maxLength: number): Map<number, SkipReason> {
  const skipped = new Map<number, SkipReason>();
  for (let pair = 0; pair < pairCount(forms); pair++) {
    const source = sentenceLength(forms[0], pair);
    const target = sentenceLength(forms[1], pair);
    if (source === 0) skipped.set(pair, 'empty');
    else if (target === 0) skipped.set(pair, 'untranslated');
    else if (source > maxLength || target > maxLength) skipped.set(pair, 'tooLong');
    else if (isUntranslatedCopy(forms, pair)) skipped.set(pair, 'untranslated');
  }
  return skipped;
}

const isSeparator = (code: number): boolean => code === 0x20 || code === 0x09 || code === 0x0a;

/** Only spaces and tabs separate tokens, as in other aligners, so that positions mean the same to all. */
export function givenForms(texts: readonly string[]): NumberedText {
  const forms = new StringNumbering();
  return numberedForms(texts, forms, (text, tokens) => {
    for (let start = 0, end = 0; start < text.length; start = ++end) {
      while (end < text.length && !isSeparator(text.charCodeAt(end))) end++;
      if (end > start) tokens.push(forms.numberOf(text, start, end));
    }
  });
}

/** The words and punctuation of raw texts. Inline codes and placeholders are neither. */
export function foundForms(texts: readonly string[], conventions: Conventions): NumberedText {
  const tokeniser = new Tokeniser(conventions);
  const code = tokeniser.forms.numberOf(CODE_MARK);
  return numberedForms(texts, tokeniser.forms, (text, tokens) => {
    const { masked } = segmentOf(text);
    const found: NumberedTokens = { ids: [], starts: [] };
    tokeniser.scan(masked, 0, masked.length, found);
    for (const id of found.ids) if (id !== code) tokens.push(id);
  });
}
