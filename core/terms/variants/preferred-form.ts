import type { Population, Profile } from '../../weighting/population.ts';
import type { TermWord } from '../candidate.ts';
import { isName } from '../names.ts';
import { rewordReading, wordsOfReading } from '../reading.ts';

/** A plural that has this many uses, and ten times those of its singular, is the term: "human rights". */
const SETTLED_PLURAL = 10;

const isBaseForm = ({ form, lemma }: TermWord) => form.toLowerCase() === lemma.toLowerCase();

function headOf({ head }: Profile, words: TermWord[]): TermWord {
  return words.find(({ form }) => form.toLowerCase() === head.text) ?? words[0];
}

/**
 * The reading under which a terminologist would list a term: spelt out, uninflected, and with only the capitals
 * that belong to it. `variants` come commonest first, and `key` is their row's.
 */
export function preferredReading(variants: readonly Profile[], key: string, population: Population): string {
  const speltOut = variants.filter(({ candidate }) => candidate.variantKey === key);
  const usual = speltOut[0] ?? variants[0];
  if (isName(usual.candidate, population.grammar)) return usual.candidate.reading;

  const uninflected = speltOut.find((variant) =>
    isBaseForm(headOf(variant, wordsOfReading(variant.candidate.reading))),
  );
  const isSettled =
    usual.isPhrase && usual.candidate.frequency >= SETTLED_PLURAL * (uninflected?.candidate.frequency ?? 1);
  const chosen = isSettled ? usual : (uninflected ?? usual);
  const words = wordsOfReading(chosen.candidate.reading).map((word) => withOwnCase(word, population));
  if (!uninflected && chosen.candidate.frequency < SETTLED_PLURAL)
    makeSingular(headOf(chosen, words), chosen, population);
  return rewordReading(chosen.candidate.reading, words);
}

/** Takes away a capital that came from a heading or from the start of a sentence. */
function withOwnCase(word: TermWord, { lexicon, grammar }: Population): TermWord {
  const lower = word.form.toLowerCase();
  if (lower === word.form) return word;
  const { lowerCase, capitalised } = lexicon.word(lower).counts;
  const isNoun = word.upos === 'NOUN' || word.upos === 'PROPN';
  const isPlain = /^\p{Lu}[\p{Ll}-]+$/u.test(word.form);
  const isUsuallySmall =
    lowerCase > capitalised ||
    (isPlain && capitalised === 0 && word.upos !== 'PROPN' && word.lemma !== word.form);
  const isAcronym = !isPlain && (word.form.length < 6 || word.form !== word.form.toUpperCase());
  return isUsuallySmall && !isAcronym && !(grammar.capitalNouns && isNoun) ? { ...word, form: lower } : word;
}

/** Only where no other word must agree, and the singular is a word that the corpus or the reference has. */
function makeSingular(head: TermWord, { isPhrase }: Profile, { grammar, lexicon }: Population): void {
  if (head.upos !== 'NOUN' || (isPhrase && grammar.language !== 'en')) return;
  const [singular, plural] = [lexicon.word(head.lemma.toLowerCase()), lexicon.word(head.form.toLowerCase())];
  const isAttested =
    singular.counts.noun * SETTLED_PLURAL > plural.counts.noun ||
    singular.probability * 2 > plural.probability;
  if (isAttested && !isBaseForm(head))
    head.form = head.form.toLowerCase().startsWith(singular.text)
      ? head.form.slice(0, singular.text.length)
      : head.lemma;
}
