// Treebanks are mostly running text, but users also bring headings, table cells and lower-cased corpora.
import { capitalise, MINOR_WORD_LENGTH } from '../casing.ts';
import type { Dictionary } from '../dictionary/dictionary.ts';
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

/** Over one letter a word: noun, adjective, preposition, determiner, conjunction, verb. */
const NOUN_PHRASE = /A{0,3}N[NA]{0,4}(?:(?:PD?|C)A{0,3}N[NA]{0,4})?/g;
const COMMAND_CHANCE = 0.3;
const VERB_AND_OBJECT = new RegExp(`VD?${NOUN_PHRASE.source}`, 'g');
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

/**
 * Manuals and menus are full of commands, and treebanks have hardly any. This makes one of a verb and what follows
 * it, with one of the verb's shortest forms, as the imperative is in most languages.
 */
export function commandFrom(
  sentence: TaggedWord[],
  dictionary: Dictionary,
  random: () => number,
): TaggedWord[] | undefined {
  const commands = random() < COMMAND_CHANCE ? [...lettersOf(sentence).matchAll(VERB_AND_OBJECT)] : [];
  if (commands.length === 0) return undefined;
  const { index, 0: letters } = commands[Math.floor(random() * commands.length)];
  const [verb, ...object] = sentence.slice(index, index + letters.length);
  const shortest = dictionary.formsOf(verb.lemma).sort((a, b) => a.length - b.length);
  const form = shortest[Math.floor(random() * 2)] ?? verb.form;
  return [
    { ...verb, form: capitalise(form), feats: shortest.length > 1 ? 'VerbForm=Fin' : verb.feats },
    ...object,
  ];
}

function lettersOf(sentence: TaggedWord[]): string {
  return sentence
    .map(({ upos, feats }) => (upos === 'VERB' && /Fin|Inf/.test(feats) ? 'V' : (LETTERS[upos] ?? '-')))
    .join('');
}

function nounPhrases(sentence: TaggedWord[]): TaggedWord[][] {
  return Array.from(lettersOf(sentence).matchAll(NOUN_PHRASE), (match) =>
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
