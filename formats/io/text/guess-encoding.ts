import { decodeAs } from './encodings.ts';
import { WRITING_SYSTEMS, type WritingSystem } from './writing-systems.ts';

// The bytes are read in every code page, and the reading that is least surprising in some language wins.
// Costs are in nats: minus the logarithm of a rough probability.
const COST = {
  commonSign: 3,
  rareSign: 9,
  foreignLetter: 11,
  asciiLetter: 3.3,
  commonIdeograph: 3.5,
  ideograph: 7.5,
  accent: 1,
  capital: 1,
  /** A character where it does not belong, such as a Cyrillic letter within a Latin word. */
  misplaced: 6,
  impossible: 25,
  /** The credit for each different common word of the language. */
  commonWord: 1.5,
};

/** How unlikely each encoding is before the bytes are seen. Those that are not listed cost 5. */
const PRIOR_COSTS = new Map([
  ['windows-1252', 0],
  ['iso-8859-2', 2],
  ['windows-1250', 2.1],
  ['windows-1251', 2],
  ['shift_jis', 2],
  ['gb18030', 4.5],
  ['euc-jp', 7],
  ['macintosh', 7],
  ['cp850', 7],
]);

const FALL_OFF = 4;
const EVIDENCE_BYTES = 4096;
const COMMON_SIGNS = /[\u00a0\u00ad‘’“”„–—…•«»°€£©®™§±µ²³×·¿¡ºª½№،؛؟\u3000-\u3011・\uff01-\uff5e]/;
const WORD_JOINERS = /[\u00a0\u00ad’‘–—…·´]/;
const NEVER_BEFORE_LETTER = /[©®£»³±§]/;
const NEVER_AFTER_LETTER = /[©£«±§¿¡µ]/;
const WESTERN_PUNCTUATION = /[\u00ad\u2013-\u2026]/;
const CASED = /\p{LC}/u;
const LETTER = /[\p{L}\p{M}]/u;
const LATIN = /\p{sc=Latin}/u;
const LOWER = /\p{Ll}/u;
const UPPER = /\p{Lu}/u;

/** The words that hold bytes beyond ASCII. No character of these encodings has a byte below "@". */
function evidenceIn(bytes: Buffer): Buffer {
  const text = bytes.toString('latin1');
  const stretches: string[] = [];
  const beyondAscii = /[\x80-\xff][@-\xff]{0,400}/g;
  for (let size = 0, end = 0; size < EVIDENCE_BYTES; end = beyondAscii.lastIndex) {
    const match = beyondAscii.exec(text);
    if (!match) break;
    const before = text.slice(Math.max(end, match.index - 20), match.index);
    const stretch = before.slice(before.search(/[a-z]*$/i)) + match[0];
    stretches.push(stretch);
    size += stretch.length;
  }
  return Buffer.from(stretches.join(' '), 'latin1');
}

/** What no language allows: broken sequences, signs inside words, mixed scripts, capitals after small letters. */
function shapeCost(text: string): number {
  let cost = 0;
  for (const { 0: character, index } of text.matchAll(/[^\0-\x7f]/g)) {
    const [before, after] = [text[index - 1] ?? ' ', text[index + 1] ?? ' '];
    if (/[\p{C}\ufffd]/u.test(character) && character !== '\u00ad') {
      cost += COST.impossible;
    } else if (COMMON_SIGNS.test(character) || !LETTER.test(character)) {
      cost += COMMON_SIGNS.test(character) ? COST.commonSign : COST.rareSign;
      const isInWord = CASED.test(before) && CASED.test(after) && !WORD_JOINERS.test(character);
      const startsWord = LOWER.test(after) && NEVER_BEFORE_LETTER.test(character);
      const endsWord = LOWER.test(before) && NEVER_AFTER_LETTER.test(character);
      const isAmongSigns = WESTERN_PUNCTUATION.test(character) && WESTERN_PUNCTUATION.test(before);
      const isUnpaired = character === '»' && LETTER.test(before) && !text.includes('«');
      if (isInWord || startsWord || endsWord || isAmongSigns || isUnpaired) cost += COST.misplaced;
    } else {
      const touchesAscii = /[a-z]/i.test(before + after);
      if (!LATIN.test(character) && touchesAscii) cost += COST.misplaced;
      if (LATIN.test(character) && /^[À-ɏ]{2}$/.test(before + after)) cost += COST.misplaced;
      if (UPPER.test(character)) cost += LOWER.test(before) ? COST.misplaced : COST.capital;
      else if (LOWER.test(character) && /[A-Z]/.test(after)) cost += COST.misplaced;
    }
  }
  return cost;
}

/** Letter frequencies fall off about exponentially with rank. */
function rankCost(rank: number, count: number): number {
  return Math.log(count / FALL_OFF + 0.5) + (FALL_OFF * rank) / count;
}

function letterCost(letter: string, { letters, asciiLetters, repertoire }: WritingSystem): number {
  const lower = letter.toLowerCase();
  if (letter <= 'z') return asciiLetters ? rankCost(asciiLetters.indexOf(lower), 26) : COST.asciiLetter;
  const rank = Math.max(letters.indexOf(letter), letters.indexOf(lower));
  if (repertoire?.test(letter)) return rank >= 0 ? COST.commonIdeograph : COST.ideograph;
  return rank >= 0 ? rankCost(rank, letters.length) + (asciiLetters ? COST.accent : 0) : COST.foreignLetter;
}

function letterCounts(text: string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const character of text) {
    const isLetter = LETTER.test(character) && !COMMON_SIGNS.test(character);
    if (isLetter) counts.set(character, (counts.get(character) ?? 0) + 1);
  }
  return counts;
}

/** The legacy encoding in which the bytes read best. */
export function guessEncoding(bytes: Buffer): string {
  const evidence = evidenceIn(bytes);
  const words = new Set(
    bytes
      .toString('latin1', 0, 1 << 15)
      .toLowerCase()
      .split(/[\s.,;:()"]+/),
  );
  const systems = Object.values(WRITING_SYSTEMS);
  let best = { encoding: 'windows-1252', cost: Number.POSITIVE_INFINITY };
  for (const encoding of new Set(systems.flatMap(({ encodings }) => encodings))) {
    const text = decodeAs(encoding, evidence);
    const readingCost = (PRIOR_COSTS.get(encoding) ?? 5) + shapeCost(text);
    const counts = letterCounts(text);
    for (const system of systems.filter(({ encodings }) => encodings.includes(encoding))) {
      let cost =
        readingCost -
        COST.commonWord * (system.words?.split(' ').filter((word) => words.has(word)).length ?? 0);
      for (const [letter, count] of counts) cost += count * letterCost(letter, system);
      if (cost < best.cost) best = { encoding, cost };
    }
  }
  return best.encoding;
}
