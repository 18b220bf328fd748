import { languageByWords } from './common-words.ts';
import { OTHER_LANGUAGES } from './others.ts';
import { LANGUAGES } from './registry.ts';

const SAMPLE_LENGTH = 1500;
const SAMPLE_PLACES = 3;
const FEWEST_LETTERS = 15;
/** What the commonest words must show to set one passage apart from the rest. */
export const SURE_BY_WORDS = { words: 6, coverage: 0.3, lead: 9 };

/** The language of a paragraph, if it is beyond doubt. Quick enough to ask of every one. */
export function passageLanguage(passage: string): string | undefined {
  if (passage.length < FEWEST_LETTERS) return undefined;
  const sample = sampleOf(passage);
  if (!/[\u0370-\u1dff\u2e80-\ud7ff]/.test(sample))
    return sureLanguage(sample.toLowerCase(), isSmallLatinLetter);
  const words = dominantScriptWords(sample);
  if (words.length === 0) return undefined;
  if (!/^[\p{sc=Latin}\p{sc=Cyrillic}]/u.test(words[0])) return languageByScript(words.join(''));
  // A few words of East Asian grammar may hold a long English title or message together.
  return /[\u3040-\ud7ff]{2}/.test(sample) ? undefined : sureLanguage(words.join(' '), isNoSpace);
}

function sureLanguage(lowerCased: string, isLetter: (code: number) => boolean): string | undefined {
  const { language, lead, coverage, words } = languageByWords(lowerCased, isLetter);
  const isSure =
    words >= SURE_BY_WORDS.words && coverage >= SURE_BY_WORDS.coverage && lead >= SURE_BY_WORDS.lead;
  return isSure ? language : undefined;
}

function isSmallLatinLetter(code: number): boolean {
  if (code < 0xdf) return code >= 0x61 && code <= 0x7a;
  return code <= 0x24f ? code !== 0xf7 : code >= 0x1e00 && code <= 0x1eff;
}

export function isNoSpace(code: number): boolean {
  return code !== 0x20;
}

function languageByScript(letters: string): string | undefined {
  if (letters.length < FEWEST_LETTERS) return undefined;
  return [...LANGUAGES, ...OTHER_LANGUAGES].find(({ signOfProse }) => signOfProse?.test(letters))?.code;
}

/** Pieces from all through the text, since a title page or an abstract is often in another language. */
export function sampleOf(text: string): string {
  if (text.length <= SAMPLE_LENGTH) return text;
  const length = SAMPLE_LENGTH / SAMPLE_PLACES;
  return Array.from({ length: SAMPLE_PLACES }, (_, place) => {
    const start = Math.floor(((text.length - length) * (place + 0.5)) / SAMPLE_PLACES);
    return text.slice(start, start + length);
  }).join(' ');
}

/** Lower-cased words, without addresses, and without the Latin terms that technical text in other scripts has. */
export function dominantScriptWords(sample: string): string[] {
  const prose = sample.toLowerCase().replace(/(?:[a-z]{3,5}:\/\/|[\w.]{1,40}@)[!-~]+/g, ' ');
  const words = prose.match(/\p{sc=Latin}[\p{sc=Latin}\p{M}]*|(?:(?!\p{sc=Latin})[\p{L}\p{M}])+/gu) ?? [];
  const others = words.filter((word) => !/^\p{sc=Latin}/u.test(word));
  return others.join('').length * 4 > words.join('').length ? others : words;
}
