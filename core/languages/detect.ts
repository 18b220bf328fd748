import { francAll } from 'franc';
import { primaryLanguage } from '../text/language-code.ts';
import { isToldByWords, languageByWords } from './common-words.ts';
import { OTHER_LANGUAGES } from './others.ts';
import { LANGUAGES, languageOf } from './registry.ts';

export interface DetectedLanguage {
  language: string;
  /** Whether the text is long and clear enough to contradict a user, or a file's own declaration. */
  confident: boolean;
}

/** ISO 639-3 codes. Of franc's 187 languages, the rest mostly win by mistake, as Scots does on English. */
const CANDIDATES =
  `afr als amh arb azj bel ben bul cat ces cmn dan deu ekk ell eng epo fin fra glg guj hau heb hin
  hrv hun hye ind ita jpn kan kat kaz khm kor lao lit lvs mal mar mkd mya nld nob npi pan pes pol por ron rus sin slk
  slv som spa srp swe swh tam tel tgl tha tur ukr urd uzn vie yor zul`.split(/\s+/);

/** Languages that trigrams see in short Russian or Ukrainian texts, and the letters that they never lack. */
const OWN_LETTERS: Record<string, RegExp> = { bel: /ў/, kaz: /[әғқңөұү]/, srp: /[a-zјђћљњ]/ };

const SAMPLE_LENGTH = 1500;
const SAMPLE_PLACES = 3;
const FEWEST_LETTERS = 10;
const FINALISTS = 6;
const CONFIDENT = { words: 20, stopWordShare: 0.15, lead: 0.04, lettersOfOwnScript: 30 };
/** What the commonest words must show to settle a text's language, and to set one passage apart from the rest. */
const BY_WORDS = { coverage: 0.2, lead: 2 };
const SURE_BY_WORDS = { words: 6, coverage: 0.3, lead: 9 };

/**
 * Ranks languages by character trigrams (Cavnar and Trenkle 1994), then the best few by their stop words too,
 * which technical vocabulary does not disturb. Lists of common words have the last say, where there are any.
 * Undefined when there is hardly any text.
 */
export function detectLanguage(text: string): DetectedLanguage | undefined {
  const words = dominantScriptWords(sampleOf(text));
  const sample = words.join(' ');
  if (sample.length < FEWEST_LETTERS) return undefined;
  const only = CANDIDATES.filter((code) => OWN_LETTERS[code]?.test(sample) ?? true);
  const ranked = francAll(sample, { only }).filter(([code]) => code !== 'und');
  if (ranked.length === 0) return undefined;
  if (ranked.length === 1) {
    return {
      language: primaryLanguage(ranked[0][0]),
      confident: sample.length >= CONFIDENT.lettersOfOwnScript,
    };
  }

  // On little evidence, the languages that users most often bring are the better guess.
  const prior = 0.02 + 1 / words.length;
  const [best, second] = ranked
    .map(([code, similarity]) => ({ language: languageOf(code), similarity }))
    .filter(({ language }, rank) => rank < FINALISTS || language.isWidespread)
    .map(({ language, similarity }) => {
      const stops = language.stopWords;
      const share = words.filter((word) => stops.has(word)).length / words.length;
      // A language without a list gets the share that running text usually has.
      const evidence = stops.size > 0 ? Math.min(share, 0.45) : 0.25;
      return { language, share, score: similarity + evidence / 2 + (language.isWidespread ? prior : 0) };
    })
    .sort((a, b) => b.score - a.score);
  const isProse = words.length >= CONFIDENT.words && best.share >= CONFIDENT.stopWordShare;
  const confident = isProse && best.score - second.score >= CONFIDENT.lead;
  const { language, lead, coverage } = languageByWords(sample, isNoSpace);
  const wordsDecide =
    isToldByWords(best.language.code, sample) && coverage >= BY_WORDS.coverage && lead >= BY_WORDS.lead;
  if (!wordsDecide) return { language: best.language.code, confident };
  const isSure =
    words.length >= CONFIDENT.words && coverage >= SURE_BY_WORDS.coverage && lead >= SURE_BY_WORDS.lead;
  return { language, confident: isSure || (confident && language === best.language.code) };
}

/** The language of a paragraph, if it is beyond doubt. Quick enough to ask of every one. */
export function passageLanguage(passage: string): string | undefined {
  if (passage.length < CONFIDENT.lettersOfOwnScript / 2) return undefined;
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

function isNoSpace(code: number): boolean {
  return code !== 0x20;
}

function languageByScript(letters: string): string | undefined {
  if (letters.length < CONFIDENT.lettersOfOwnScript / 2) return undefined;
  return [...LANGUAGES, ...OTHER_LANGUAGES].find(({ signOfProse }) => signOfProse?.test(letters))?.code;
}

/** Pieces from all through the text, since a title page or an abstract is often in another language. */
function sampleOf(text: string): string {
  if (text.length <= SAMPLE_LENGTH) return text;
  const length = SAMPLE_LENGTH / SAMPLE_PLACES;
  return Array.from({ length: SAMPLE_PLACES }, (_, place) => {
    const start = Math.floor(((text.length - length) * (place + 0.5)) / SAMPLE_PLACES);
    return text.slice(start, start + length);
  }).join(' ');
}

/** Lower-cased words, without addresses, and without the Latin terms that technical text in other scripts has. */
function dominantScriptWords(sample: string): string[] {
  const prose = sample.toLowerCase().replace(/(?:[a-z]{3,5}:\/\/|[\w.]{1,40}@)[!-~]+/g, ' ');
  const words = prose.match(/\p{sc=Latin}[\p{sc=Latin}\p{M}]*|(?:(?!\p{sc=Latin})[\p{L}\p{M}])+/gu) ?? [];
  const others = words.filter((word) => !/^\p{sc=Latin}/u.test(word));
  return others.join('').length * 4 > words.join('').length ? others : words;
}
