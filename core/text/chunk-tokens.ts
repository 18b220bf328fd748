import type { Conventions } from './conventions.ts';
import type { Span } from './token.ts';

/** Gives the few characters after a chunk. Few chunks need them, and the tokens of the others can be remembered. */
type Following = () => string;

/** Unspaced text is looked at through a window of this size, which keeps every pattern below linear. */
export const MAX_TOKEN_LENGTH = 256;

const UNITS =
  '[kcmnµμ]m|[kmnµμ]g|[mdµμ][lL]|[kMGT]?Wh|[kMG]W|[kMG]?Hz|[kMGT]i?B|[kMh]?Pa|[km]V|[kM]?Nm|[mnµμ]M|k?Da|[mµμ]?mol|dB|ppm|rpm|mph|mmHg|kcal|min|ms';
const LETTER = String.raw`[\p{L}\p{M}]`;
const ALPHANUMERIC = String.raw`[\p{L}\p{M}\p{N}]`;

const URL = /^(?:[a-z]{3,8}:\/\/|www\.|mailto:)[^<>"“”«»，。]+/i;
const EMAIL = /^[\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)+/;
const DOTTED_ABBREVIATION = /^(?:(?:\p{L}\.-?){1,8}\p{L}\.|Ph\.D\.|c\.-à-d\.|EE\.UU\.)(?![\p{L}\p{N}])/u;
const QUANTITY = new RegExp(String.raw`^\d+(?:[.,]\d+)*(?=(?:${UNITS})[²³]?(?![\p{L}\p{N}-]))`, 'u');
const UNIT = new RegExp(
  `^(?:°[CF]|(?:${UNITS}|[gmlLUJNW]|IU|UI)[²³23]?(?:/(?:${UNITS}|[ghsdmlL]|day)[²³23]?)+)(?!${ALPHANUMERIC})`,
  'u',
);
const JOINERS = [
  String.raw`[-‐‑_'’·\u00ad\u200c\u200d]`,
  '(?<=[бвгґзкмнпрстфхд])[`´](?=[яюєї])', // об`єкт
  String.raw`(?<=\d)[.,:/](?=\d)`, // 1,000.5  10:30  2004/18
  String.raw`(?<=\p{Lu})&(?=\p{Lu})`, // R&D
  String.raw`(?<=[\p{Ll}\d])\.(?=[a-z]{1,4}(?![\p{L}]))`, // index.html
  String.raw`(?<=[A-Z]|[A-Z][a-z]|\d)\((?:[A-Z][a-z]?\d?){1,4}\)(?=\d)`, // Ca(OH)2
  String.raw`(?<=[\p{Lu}\d]|\p{Lu}\p{Ll})\+-(?=\p{L})`, // Ca2+-dependent
];
const WORD = new RegExp(`^${ALPHANUMERIC}+(?:(?:${JOINERS.join('|')})${ALPHANUMERIC}+)*`, 'u');
/** The charge of an ion, the sign of a cell marker, and C++ or C#. */
const TRAILING_SIGN = new RegExp(`^(?:\\+{1,2}|#)(?![+#]|${ALPHANUMERIC})`, 'u');
const PUNCTUATION =
  /^(?:[.!?]+|-{2,}|={2,}|\*{2,}|_{2,}|``|''|,,|[<>]=|[:;]-?\)$|.[\p{M}\p{Emoji_Modifier}]*)/su;
const LETTERS = new RegExp(`^${LETTER}+$`, 'u');
const UNSPACED_RUN =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}][^\p{sc=Latin}\d_-]*/u;

let segmenter: Intl.Segmenter | undefined;

/** The tokens of a chunk, which is text between spaces. Full stops stay on abbreviations. */
export function chunkTokens(
  text: string,
  { from, to }: Span,
  lineEnd: number,
  conventions: Conventions,
): { forms: string[]; dependsOnContext: boolean } {
  let dependsOnContext = false;
  if (to - from <= MAX_TOKEN_LENGTH && isPlainWord(text, from, to))
    return { forms: [text.slice(from, to)], dependsOnContext };
  const forms: string[] = [];
  for (let start = from; start < to; ) {
    const end = windowEnd(text, start, to);
    const following: Following = () => {
      dependsOnContext = true;
      return text.slice(end, Math.min(lineEnd, end + 16));
    };
    for (const form of leadingForms(text.slice(start, end), following, conventions)) {
      forms.push(form);
      start += form.length;
    }
  }
  return { forms, dependsOnContext };
}

function windowEnd(text: string, start: number, end: number): number {
  const limit = start + MAX_TOKEN_LENGTH;
  if (end <= limit) return end;
  const splitsSurrogates = (text.charCodeAt(limit) & 0xfc00) === 0xdc00;
  return splitsSurrogates ? limit - 1 : limit;
}

/** The first token of `chunk`, or its first few. */
function leadingForms(chunk: string, following: Following, conventions: Conventions): string[] {
  const url = URL.exec(chunk)?.[0];
  if (url) return [withoutClosingPunctuation(url)];
  const whole =
    (chunk.includes('@') ? EMAIL.exec(chunk) : null) ??
    conventions.proclitic?.exec(chunk) ??
    conventions.clipped?.exec(chunk) ??
    DOTTED_ABBREVIATION.exec(chunk) ??
    QUANTITY.exec(chunk) ??
    UNIT.exec(chunk);
  if (whole) return [whole[0]];

  const word = WORD.exec(chunk)?.[0];
  if (!word) return [PUNCTUATION.exec(chunk)?.[0] ?? chunk];
  const unspaced = UNSPACED_RUN.exec(word);
  if (unspaced && unspaced.index > 0)
    return leadingForms(word.slice(0, unspaced.index), () => '', conventions);
  if (unspaced && conventions.segment) return conventions.segment(unspaced[0]);
  if (unspaced) {
    segmenter ??= new Intl.Segmenter('en', { granularity: 'word' });
    return Array.from(segmenter.segment(unspaced[0]), ({ segment }) => segment);
  }
  const ending = endingOf(word, chunk.slice(word.length), following, conventions);
  const enclitic = ending ? 0 : (conventions.enclitic?.exec(word)?.index ?? 0);
  return enclitic > 0 ? [word.slice(0, enclitic), word.slice(enclitic)] : [word + ending];
}

/** The punctuation after a word that is part of it. */
function endingOf(word: string, rest: string, following: Following, conventions: Conventions): string {
  if (rest[0] === '.' && rest[1] !== '.') {
    return keepsStop(word, () => (rest.slice(1) + following()).trimStart(), conventions) ? '.' : '';
  }
  const attached = rest[0] === ':' && conventions.attachedEnding?.exec(rest);
  if (attached) return attached[0];
  // The first half of "pre- and post-war" or "in-, uit- en doorvoer".
  if ((rest === '-' || rest === '-,') && LETTERS.test(word) && /^ \p{Ll}/u.test(following())) return '-';
  return /^\p{Lu}/u.test(word) && word.length <= 6 ? (TRAILING_SIGN.exec(rest)?.[0] ?? '') : '';
}

function keepsStop(word: string, next: Following, conventions: Conventions): boolean {
  const lower = word.toLowerCase().replace('i\u0307', 'i');
  if (conventions.numberLabels.has(lower) && /^\d/.test(next())) return true;
  // "CO." is carbon monoxide at the end of a sentence.
  if (conventions.abbreviations.has(lower)) return word.length !== 2 || word !== word.toUpperCase();
  const isInitial = word.length === 1 && word.toUpperCase() !== lower;
  // Croatian years are ordinals too: "u 2004. godini".
  const isYear = (): boolean => /^\d{4}$/.test(word) && /^\p{Ll}/u.test(next());
  const isOrdinal = conventions.ordinalStop === true && (isYear() || /^\d{1,2}$/.test(word));
  if (!isInitial && !isOrdinal) return false;
  const nextWord = /^\p{L}+['’]?/u.exec(next())?.[0];
  return nextWord !== undefined && !conventions.sentenceOpeners.has(nextWord);
}

function withoutClosingPunctuation(url: string): string {
  const closers = url.includes('(') ? ".,;:!?'’]}" : ".,;:!?'’]})";
  let end = url.length;
  while (closers.includes(url[end - 1])) end--;
  return url.slice(0, end);
}

function isPlainWord(text: string, from: number, to: number): boolean {
  for (let at = from; at < to; at++) if (!isPlainLetter(text.charCodeAt(at))) return false;
  return true;
}

/** Latin or Cyrillic. */
function isPlainLetter(code: number): boolean {
  if (code >= 0x400 && code < 0x482) return true;
  if (code < 0xc0) return (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;
  return code < 0x250 && code !== 0xd7 && code !== 0xf7;
}
