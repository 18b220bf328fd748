import type { Conventions } from './conventions.ts';
import { type NumberedTokens, type RawToken, type Tokeniser, tokeniserOf } from './tokenise.ts';

/** Tables and word lists have no sentence ends, and later stages must not meet them whole. */
export const MAX_SENTENCE_LENGTH = 500;
/** From this length on, a comma or the like is a better place to cut than the limit. */
const LONG_SENTENCE = 400;

const LINE_END = /[\n\r\u2028\u2029]/g;
const FINAL_MARK = /^[.!?…]+$/;
const UNAMBIGUOUS_FINAL_MARK = /^[。！？｡।॥؟۔։።။។]$/;
const CLOSER = /^(?:[\p{Pe}\p{Pi}\p{Pf}"']|'')$/u;
const SPACED_CLOSER = /^[\p{Pe}”]$/u;
const PAUSE = /^[,;:，；、]$/;
const LOWER_CASE_WORD = /^\p{Ll}[\p{Ll}'’-]*$/u;
const LIST_NUMBER = /^(?:\d{1,3}(?:\.\d+)*|[ivx]{1,4}|[IVX]{1,4})$/;

export interface NumberedSentences extends NumberedTokens {
  /** The first token of each sentence, followed by the number of tokens. */
  sentenceStarts: number[];
}

/** Splits text into sentences of tokens. Every line break ends a sentence. */
export function splitSentences(text: string, conventions: Conventions): RawToken[][] {
  const tokeniser = tokeniserOf(conventions);
  const split = numberedSentences(text, tokeniser);
  return split.sentenceStarts
    .slice(1)
    .map((end, i) => tokeniser.spelled(split, split.sentenceStarts[i], end));
}

/** The same as columns. */
export function numberedSentences(text: string, tokeniser: Tokeniser): NumberedSentences {
  const split: NumberedSentences = { ids: [], starts: [], sentenceStarts: [] };
  for (let from = 0; from < text.length; ) {
    LINE_END.lastIndex = from;
    const to = LINE_END.test(text) ? LINE_END.lastIndex - 1 : text.length;
    const first = split.ids.length;
    tokeniser.scan(text, from, to, split);
    if (split.ids.length > first) splitLine(split, first, tokeniser);
    from = to + 1;
  }
  split.sentenceStarts.push(split.ids.length);
  return split;
}

/** Notes where sentences start among the tokens from `first` on. */
function splitLine(split: NumberedSentences, first: number, tokeniser: Tokeniser): void {
  const { ids, sentenceStarts } = split;
  const { conventions } = tokeniser;
  const forms = tokeniser.forms.strings;
  const marks = marksOf(tokeniser);
  let start = first;
  let mark = -1;
  /** The sentence so far. It is spelled out only as far as a mark makes that necessary. */
  let sentence: RawToken[] = [];
  sentenceStarts.push(start);
  for (let i = first; i < ids.length; i++) {
    let closes = false;
    let ended = false;
    if (mark >= 0) {
      sentence.push(...tokeniser.spelled(split, start + sentence.length, i));
      const [token] = tokeniser.spelled(split, i, i + 1);
      closes = closesSentence(token, sentence);
      ended = !closes && endsSentence(sentence, mark, token, conventions);
    }
    if (ended || (i - start >= LONG_SENTENCE && isOverlong(i - start, forms[ids[i - 1]]))) {
      sentenceStarts.push(i);
      start = i;
      mark = -1;
      sentence = [];
    }
    if (!closes) mark = marks[ids[i]] ? i - start : -1;
  }
}

const knownMarks = new WeakMap<Tokeniser, boolean[]>();

/** By the number of a form, whether it may end a sentence. */
function marksOf(tokeniser: Tokeniser): boolean[] {
  const marks = knownMarks.get(tokeniser) ?? [];
  const forms = tokeniser.forms.strings;
  if (marks.length === 0) knownMarks.set(tokeniser, marks);
  while (marks.length < forms.length)
    marks.push(mayEndSentence(markOf(forms[marks.length], tokeniser.conventions)));
  return marks;
}

function markOf(form: string, { questionMark }: Conventions): string {
  return form === questionMark ? '?' : form;
}

function mayEndSentence(form: string): boolean {
  return /[.!?…]$/.test(form) || UNAMBIGUOUS_FINAL_MARK.test(form);
}

/** Whether a token is a quotation mark or bracket that belongs with the final mark before it. */
function closesSentence(token: RawToken, sentence: RawToken[]): boolean {
  if (!CLOSER.test(token.form)) return false;
  if (touches(sentence[sentence.length - 1], token)) return true;
  return SPACED_CLOSER.test(token.form) || (token.form === '»' && sentence.some(({ form }) => form === '«'));
}

function endsSentence(sentence: RawToken[], mark: number, next: RawToken, conventions: Conventions): boolean {
  const form = markOf(sentence[mark].form, conventions);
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

function isOverlong(length: number, lastForm: string): boolean {
  return length >= MAX_SENTENCE_LENGTH || PAUSE.test(lastForm);
}

function touches(first: RawToken, second: RawToken): boolean {
  return first.start + first.form.length === second.start;
}
