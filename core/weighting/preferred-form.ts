import { isHeadFirst } from '../languages/define.ts';
import { rewordAnalysis, textOfAnalysis, wordsOfAnalysis } from '../terms/analysis.ts';
import { isName } from '../terms/names.ts';
import type { TermWord } from '../text/token.ts';
import type { CandidateSet, Profile } from './candidate-set.ts';
import type { Lexicon } from './words/lexicon.ts';

/** A plural that has this many times the uses of its singular is itself the term: "human rights". */
const SETTLED_PLURAL = 10;

const isBaseForm = ({ form, lemma }: TermWord) => form.toLowerCase() === lemma.toLowerCase();

function headIn(words: readonly TermWord[], { head }: Profile): TermWord {
  return words.find(({ form }) => form.toLowerCase() === head.text) ?? words[0];
}

/**
 * The analysis under which a terminologist would list a term: spelt out, uninflected, and with only the capitals
 * that belong to it. `variants` come commonest first, and `key` is their row's.
 */
export function preferredAnalysis(
  variants: readonly Profile[],
  key: string,
  candidateSet: CandidateSet,
): string {
  const { language, lexicon } = candidateSet;
  const speltOut = variants.filter(({ candidate }) => candidate.variantKey === key);
  const usual = speltOut[0] ?? variants[0];
  const uninflected = speltOut.find((variant) =>
    isBaseForm(headIn(wordsOfAnalysis(variant.candidate.analysis), variant)),
  );
  const isSettled =
    usual.candidate.frequency >= SETTLED_PLURAL * (uninflected?.candidate.frequency ?? 1) &&
    isMostlyPlural(usual, lexicon);
  const chosen = isSettled ? usual : (uninflected ?? usual);

  let words: readonly TermWord[] = wordsOfAnalysis(chosen.candidate.analysis);
  if (!isName(usual.candidate, language)) {
    words = words.map((word) => withOwnCase(word, candidateSet));
    const singular = !uninflected && !isSettled && inSingular(words, chosen, candidateSet);
    // Where the corpus has that form with another analysis, it has a row of its own.
    const isTaken =
      singular &&
      candidateSet.byForm.has(
        textOfAnalysis(rewordAnalysis(chosen.candidate.analysis, singular)).toLowerCase(),
      );
    if (singular && !isTaken) words = singular;
  }
  return rewordAnalysis(chosen.candidate.analysis, language.dictionaryForm.inflect(words));
}

/** Whether the corpus seldom has a phrase's head in the singular, in this phrase or any other. */
function isMostlyPlural(profile: Profile, lexicon: Lexicon): boolean {
  const { lemma } = headIn(wordsOfAnalysis(profile.candidate.analysis), profile);
  return profile.isPhrase && lexicon.word(lemma.toLowerCase()).counts.noun * 3 < profile.head.counts.noun;
}

/** Takes away a capital that came from a heading or from the start of a sentence. */
function withOwnCase(word: TermWord, { lexicon, language }: CandidateSet): TermWord {
  const lower = word.form.toLowerCase();
  const isNoun = word.upos === 'NOUN' || word.upos === 'PROPN';
  const isPlain = /^\p{Lu}[\p{Ll}-]+$|^\p{Lu}{6,}$/u.test(word.form);
  if (!isPlain || (language.capitalNouns && isNoun)) return word;
  const { counts, probability, parts } = lexicon.word(lower);
  const isOrdinary =
    word.upos !== 'PROPN' && word.lemma !== word.form && (probability > 0 || parts.length > 0);
  return counts.lowerCase > counts.capitalised || (counts.capitalised === 0 && isOrdinary)
    ? { ...word, form: language.lowerCase(word.form) }
    : word;
}

/** The singular of a term met only in the plural, if its words are attested so and it is clear which must agree. */
function inSingular(
  words: readonly TermWord[],
  profile: Profile,
  { language, lexicon }: CandidateSet,
): TermWord[] | undefined {
  const head = headIn(words, profile);
  if (head.upos !== 'NOUN') return undefined;
  const [singular, plural] = [lexicon.word(head.lemma.toLowerCase()), profile.head];
  if (
    singular.counts.noun * SETTLED_PLURAL <= plural.counts.noun &&
    singular.probability * 2 <= plural.probability
  )
    return undefined;

  const others = words.filter((word) => word !== head);
  const { singularModifier } = language.dictionaryForm;
  const agreeing = singularModifier ? others.filter(({ upos }) => upos === 'ADJ' || upos === 'VERB') : [];
  // Romance adjectives lose their plural simply. Past a preposition, one cannot tell which noun they go with.
  const isClear = isHeadFirst(language)
    ? profile.links === 0
      ? agreeing.length === others.length
      : agreeing.length === 0
    : agreeing.length === 0;
  if (!isClear) return undefined;
  const isAttested = (text: string) =>
    lexicon.word(text).counts.frequency + lexicon.word(text).probability > 0;
  return words.map((word) => {
    if (word === head)
      return {
        ...word,
        form: word.form.toLowerCase().startsWith(singular.text)
          ? word.form.slice(0, singular.text.length)
          : word.lemma,
      };
    if (!singularModifier || !agreeing.includes(word) || isBaseForm(word)) return word;
    return { ...word, form: singularModifier(word, isAttested) };
  });
}
