import { francAll } from 'franc';
import { primaryLanguage } from '../text/language-code.ts';
import { isToldByWords, languageByWords } from './common-words.ts';
import { dominantScriptWords, isNoSpace, SURE_BY_WORDS, sampleOf } from './passage-language.ts';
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

/** Languages that trigrams see in short Russian or Ukrainian texts, and the letters that they never lack. */
const OWN_LETTERS: Record<string, RegExp> = { bel: /ў/, kaz: /[әғқңөұү]/, srp: /[a-zјђћљњ]/ };

const FEWEST_LETTERS = 10;
const FINALISTS = 6;
const CONFIDENT = { words: 20, stopWordShare: 0.15, lead: 0.04, lettersOfOwnScript: 30 };
/** What the commonest words must show to settle a text's language. */
const BY_WORDS = { coverage: 0.2, lead: 2 };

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
