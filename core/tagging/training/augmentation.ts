// Treebanks are mostly running text, but users also bring headings, table cells and lower-cased corpora.
import { capitalise, MINOR_WORD_LENGTH } from '../casing.ts';
import type { TaggedWord } from '../tagger/tagger.ts';

/** The chance of each way to write an example. In the rest, it stays as it is. */
interface CasingChances {
  lower: number;
  upper: number;
  title: number;
}

const SENTENCE_CASINGS: CasingChances = { lower: 0.12, upper: 0.05, title: 0.08 };
const HEADING_CASINGS: CasingChances = { lower: 0.2, upper: 0.15, title: 0.3 };
const HEADING_CHANCE = 0.4;

/** Over one letter a word: noun, adjective, preposition, determiner, conjunction. */
const NOUN_PHRASE = /A{0,3}N[NA]{0,4}(?:(?:PD?|C)A{0,3}N[NA]{0,4})?/g;
const LETTERS: Partial<Record<string, string>> = { NOUN: 'N', ADJ: 'A', ADP: 'P', DET: 'D', CCONJ: 'C' };

/** The examples to learn from a sentence this time: itself, perhaps recased, and perhaps a phrase as a heading. */
export function variationsOf(sentence: TaggedWord[], random: () => number): TaggedWord[][] {
  const variations = [recased(sentence, SENTENCE_CASINGS, random())];
  const phrases = random() < HEADING_CHANCE ? nounPhrases(sentence) : [];
  if (phrases.length > 0) {
    const [first, ...rest] = phrases[Math.floor(random() * phrases.length)];
    variations.push(
      recased([{ ...first, form: capitalise(first.form) }, ...rest], HEADING_CASINGS, random()),
    );
  }
  return variations;
}

function nounPhrases(sentence: TaggedWord[]): TaggedWord[][] {
  const letters = sentence.map(({ upos }) => LETTERS[upos] ?? '-').join('');
  return Array.from(letters.matchAll(NOUN_PHRASE), (match) =>
    sentence.slice(match.index, match.index + match[0].length),
  );
}

function recased(words: TaggedWord[], { lower, upper, title }: CasingChances, chance: number): TaggedWord[] {
  if (chance >= lower + upper + title) return words;
  return words.map((word) => {
    if (chance < lower) return { ...word, form: word.form.toLowerCase() };
    if (chance < lower + upper) return { ...word, form: word.form.toUpperCase() };
    const isMinor =
      word.form.length <= MINOR_WORD_LENGTH && ['ADP', 'DET', 'CCONJ', 'PART'].includes(word.upos);
    return isMinor ? word : { ...word, form: capitalise(word.form) };
  });
}
