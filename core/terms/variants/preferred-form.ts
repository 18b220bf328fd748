import { czechCitationForm } from '../../tagsets/czech-citation-form.ts';
import type { Population, Profile } from '../../weighting/population.ts';
import type { Lexicon } from '../../weighting/words/lexicon.ts';
import type { TermWord } from '../candidate.ts';
import { isName } from '../names.ts';
import { rewordReading, textOfReading, wordsOfReading } from '../reading.ts';

/** A plural that has this many times the uses of its singular is itself the term: "human rights". */
const SETTLED_PLURAL = 10;

const isBaseForm = ({ form, lemma }: TermWord) => form.toLowerCase() === lemma.toLowerCase();

function headIn(words: readonly TermWord[], { head }: Profile): TermWord {
  return words.find(({ form }) => form.toLowerCase() === head.text) ?? words[0];
}

/**
 * The reading under which a terminologist would list a term: spelt out, uninflected, and with only the capitals
 * that belong to it. `variants` come commonest first, and `key` is their row's.
 */
export function preferredReading(variants: readonly Profile[], key: string, population: Population): string {
  const { grammar, lexicon } = population;
  const speltOut = variants.filter(({ candidate }) => candidate.variantKey === key);
  const usual = speltOut[0] ?? variants[0];
  const uninflected = speltOut.find((variant) =>
    isBaseForm(headIn(wordsOfReading(variant.candidate.reading), variant)),
  );
  const isSettled =
    usual.candidate.frequency >= SETTLED_PLURAL * (uninflected?.candidate.frequency ?? 1) &&
    isMostlyPlural(usual, lexicon);
  const chosen = isSettled ? usual : (uninflected ?? usual);

  let words: readonly TermWord[] = wordsOfReading(chosen.candidate.reading);
  if (!isName(usual.candidate, grammar)) {
    words = words.map((word) => withOwnCase(word, population));
    const singular = !uninflected && !isSettled && inSingular(words, chosen, population);
    // Where the corpus has that form with another analysis, it has a row of its own.
    const isTaken =
      singular &&
      population.byForm.has(textOfReading(rewordReading(chosen.candidate.reading, singular)).toLowerCase());
    if (singular && !isTaken) words = singular;
  }
  return rewordReading(
    chosen.candidate.reading,
    grammar.language === 'cs' ? czechCitationForm(words) : words,
  );
}

/** Whether the corpus seldom has a phrase's head in the singular, in this phrase or any other. */
function isMostlyPlural(profile: Profile, lexicon: Lexicon): boolean {
  const { lemma } = headIn(wordsOfReading(profile.candidate.reading), profile);
  return profile.isPhrase && lexicon.word(lemma.toLowerCase()).counts.noun * 3 < profile.head.counts.noun;
}

/** Takes away a capital that came from a heading or from the start of a sentence. */
function withOwnCase(word: TermWord, { lexicon, grammar }: Population): TermWord {
  const lower = word.form.toLowerCase();
  const isNoun = word.upos === 'NOUN' || word.upos === 'PROPN';
  const isPlain = /^\p{Lu}[\p{Ll}-]+$|^\p{Lu}{6,}$/u.test(word.form);
  if (!isPlain || (grammar.capitalNouns && isNoun)) return word;
  const { counts, probability, parts } = lexicon.word(lower);
  const isOrdinary =
    word.upos !== 'PROPN' && word.lemma !== word.form && (probability > 0 || parts.length > 0);
  return counts.lowerCase > counts.capitalised || (counts.capitalised === 0 && isOrdinary)
    ? { ...word, form: lower }
    : word;
}

/** The singular of a term met only in the plural, if its words are attested so and it is clear which must agree. */
function inSingular(
  words: readonly TermWord[],
  profile: Profile,
  { grammar, lexicon }: Population,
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
  const agreeing =
    grammar.language === 'en' ? [] : others.filter(({ upos }) => upos === 'ADJ' || upos === 'VERB');
  // Romance adjectives lose their plural simply. Past a preposition, one cannot tell which noun they go with.
  const isClear = grammar.headFirst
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
    if (!agreeing.includes(word) || isBaseForm(word)) return word;
    const bare = word.form.replace(/s$/, '');
    return {
      ...word,
      form:
        bare !== word.form && (grammar.language === 'fr' || /[ao]$/.test(bare) || isAttested(bare))
          ? bare
          : word.lemma,
    };
  });
}
