import { francAll } from 'franc';
import { primaryLanguage } from '../text/language-code.ts';
import { languageOf } from './registry.ts';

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

const SAMPLE_LENGTH = 1500;
const SAMPLE_PLACES = 3;
const FEWEST_LETTERS = 10;
const FINALISTS = 6;
const CONFIDENT = { words: 20, stopWordShare: 0.15, lead: 0.04, lettersOfOwnScript: 30 };

/**
 * Ranks languages by character trigrams (Cavnar and Trenkle 1994), then the best few by their stop words too,
 * which technical vocabulary does not disturb. Undefined when there is hardly any text.
 */
export function detectLanguage(text: string): DetectedLanguage | undefined {
  const words = dominantScriptWords(sampleOf(text));
  const sample = words.join(' ');
  if (sample.length < FEWEST_LETTERS) return undefined;
  const ranked = francAll(sample, { only: CANDIDATES }).filter(([code]) => code !== 'und');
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
  return { language: best.language.code, confident: isProse && best.score - second.score >= CONFIDENT.lead };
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
