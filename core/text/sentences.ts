import type { Conventions } from './conventions.ts';
import { type RawToken, tokenise } from './tokenise.ts';

/** Tables and word lists have no sentence ends, and later stages must not meet them whole. */
export const MAX_SENTENCE_LENGTH = 500;
/** From this length on, a comma or the like is a better place to cut than the limit. */
const LONG_SENTENCE = 400;

const LINE = /[^\n\r\u2028\u2029]+/g;
const FINAL_MARK = /^[.!?…]+$/;
const UNAMBIGUOUS_FINAL_MARK = /^[。！？｡।॥؟۔։።။។]$/;
const CLOSER = /^(?:[\p{Pe}\p{Pi}\p{Pf}"']|'')$/u;
const SPACED_CLOSER = /^[\p{Pe}”]$/u;
const PAUSE = /^[,;:，；、]$/;
const LOWER_CASE_WORD = /^\p{Ll}[\p{Ll}'’-]*$/u;
const LIST_NUMBER = /^(?:\d{1,3}(?:\.\d+)*|[ivx]{1,4}|[IVX]{1,4})$/;

/** Splits text into sentences of tokens. Every line break ends a sentence. */
export function* splitSentences(text: string, conventions: Conventions): Generator<RawToken[]> {
  for (const line of text.matchAll(LINE)) {
    let sentence: RawToken[] = [];
    let mark = -1;
    for (const token of tokenise(text, conventions, line.index, line.index + line[0].length)) {
      const closes = mark >= 0 && closesSentence(token, sentence);
      const ended = mark >= 0 && !closes && endsSentence(sentence, mark, token, conventions);
      if (ended || isOverlong(sentence)) {
        yield sentence;
        sentence = [];
        mark = -1;
      }
      if (!closes) mark = mayEndSentence(markOf(token, conventions)) ? sentence.length : -1;
      sentence.push(token);
    }
    if (sentence.length > 0) yield sentence;
  }
}

function markOf({ form }: RawToken, { questionMark }: Conventions): string {
  return form === questionMark ? '?' : form;
}

function mayEndSentence(form: string): boolean {
  const last = form[form.length - 1];
  if (last < '\u0589') return last === '.' || last === '!' || last === '?';
  return last === '…' || UNAMBIGUOUS_FINAL_MARK.test(form);
}

/** Whether a token is a quotation mark or bracket that belongs with the final mark before it. */
function closesSentence(token: RawToken, sentence: RawToken[]): boolean {
  if (!CLOSER.test(token.form)) return false;
  if (touches(sentence[sentence.length - 1], token)) return true;
  return SPACED_CLOSER.test(token.form) || (token.form === '»' && sentence.some(({ form }) => form === '«'));
}

function endsSentence(sentence: RawToken[], mark: number, next: RawToken, conventions: Conventions): boolean {
  const form = markOf(sentence[mark], conventions);
  if (UNAMBIGUOUS_FINAL_MARK.test(form)) return true;
  if (PAUSE.test(next.form) || FINAL_MARK.test(next.form)) return false;
  if (!FINAL_MARK.test(form)) return next.form.length > 1 && conventions.sentenceOpeners.has(next.form);
  if (mark === 0 || (mark === 1 && LIST_NUMBER.test(sentence[0].form))) return false;
  if (touches(sentence[sentence.length - 1], next)) return /^\p{Lu}\p{Ll}/u.test(next.form);
  if (!LOWER_CASE_WORD.test(next.form)) return true;
  // Lower case follows an unlisted abbreviation, unless the writer uses no capitals at all.
  const before = sentence[mark - 1];
  if (form === '.' && (!touches(before, sentence[mark]) || before.form.length > 6)) return true;
  return mark === sentence.length - 1 && sentence.every((token) => !/\p{Lu}/u.test(token.form));
}

function isOverlong(sentence: RawToken[]): boolean {
  if (sentence.length < LONG_SENTENCE) return false;
  return sentence.length >= MAX_SENTENCE_LENGTH || PAUSE.test(sentence[sentence.length - 1].form);
}

function touches(first: RawToken, second: RawToken): boolean {
  return first.start + first.form.length === second.start;
}
