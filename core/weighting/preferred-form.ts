import {
  type AnalysedWord,
  changedWord,
  type Spelling,
  spellingOf,
  spellingOfAnalysis,
} from '../terms/analysis.ts';
import type { Candidate } from '../terms/candidate.ts';
import { dictionaryForm, hasListedPlural } from '../terms/dictionary-form/choose.ts';
import { isPlural, type Phrase, phraseOf } from '../terms/dictionary-form/citation.ts';
import { isName } from '../terms/names.ts';
import type { Background } from './candidate-set.ts';

/** A plural that has this many times the uses of its singular may itself be the term. */
const SETTLED_PLURAL = 10;
/** In general language fewer will do. */
const GENERAL_PLURAL = 5;
/** A noun that the corpus has in the singular more often than this is an ordinary one. */
const STRAY_USES = 2;

/**
 * The spelling under which a terminologist would list a term: spelt out, in its dictionary form, and with only the
 * capitals that belong to it. `variants` come commonest first, and `key` is their row's.
 */
export function preferredSpelling(
  variants: readonly Candidate[],
  key: string,
  background: Background,
): Spelling {
  const { language, lexicon } = background;
  const hasAcronym = variants.some((candidate) => candidate.acronym !== '');
  const speltOut = variants.filter((candidate) => !hasAcronym || candidate.variantKey === key);
  const candidates = speltOut.length > 0 ? speltOut : variants;
  const isNamed = isName(candidates[0], language);
  const declinesNames = language.grammar.nounClass !== null || language.compoundLinks.length > 0;
  if (isNamed && !declinesNames) return candidates[0];

  const phrases = candidates.map((candidate) => phraseOf(candidate, language));
  const { words, head } = phrases[0];
  const analysis = dictionaryForm(phrases, language, {
    isAttested: (text) => lexicon.word(text).counts.frequency + lexicon.word(text).probability > 0,
    isPlural:
      head >= 0 &&
      isPlural(words[head]) &&
      (isNamed || hasListedPlural(phrases, language) || isSettledPlural(phrases, background)),
  });
  const cited =
    candidates.find((candidate) => candidate.analysis === analysis) ?? spellingOfAnalysis(analysis);
  if (isNamed) return cited;
  const cased = cited.words.map((word) => {
    const form = word.written === word.lowerCase ? word.form : inOwnCase(word, background);
    return form === word.form ? word : changedWord(word, { form });
  });
  return cased.every((word, i) => word === cited.words[i]) ? cited : spellingOf(cased);
}

/** Whether the term never stands in the singular, and its head hardly does in any other phrase. */
function isSettledPlural(phrases: readonly Phrase[], { lexicon, language }: Background): boolean {
  const { words, head } = phrases[0];
  const [singular, plural] = [lexicon.word(words[head].lemma), lexicon.word(words[head].form)];
  let [inSingular, inPlural] = [0, 0];
  for (const { words, head, frequency } of phrases) {
    if (head >= 0 && isPlural(words[head])) inPlural += frequency;
    else inSingular += frequency;
  }
  if (inSingular > 0 || singular.counts.noun > Math.min(STRAY_USES, plural.counts.noun / SETTLED_PLURAL))
    return false;
  const isUsual = inPlural >= SETTLED_PLURAL;
  const isGenerallySo = singular.probability * GENERAL_PLURAL < plural.probability;
  // With cases, a plural is often spelt like a singular's genitive, so the counts of forms say less.
  return language.grammar.nounClass
    ? isUsual && isGenerallySo
    : isGenerallySo || (isUsual && words.length > 1);
}

/** Takes away a capital that came from a heading or from the start of a sentence. */
function inOwnCase(word: AnalysedWord, { lexicon, language }: Background): string {
  const isPlain = /^\p{Lu}[\p{Ll}-]+$|^\p{Lu}{6,}$/u.test(word.form);
  if (!isPlain) return word.form;
  const lower = language.lowerCase(word.form);
  const { counts, probability, parts, stem } = lexicon.word(word.form.toLowerCase());
  if (language.capitalNouns && (word.upos === 'NOUN' || word.upos === 'PROPN'))
    return probability > 0 || parts.length > 0 ? word.form[0] + lower.slice(1) : word.form;
  // A generated form has no counts of its own.
  const { lowerCase, capitalised } = counts.frequency > 0 ? counts : stem.counts;
  // Manuals quote the labels of menus and buttons, whose capitals are not the word's own.
  if (word.upos !== 'PROPN' && stem.counts.lowerCase * 3 > stem.counts.capitalised) return lower;
  const isOrdinary =
    word.upos !== 'PROPN' && word.lemma !== word.form && (probability > 0 || parts.length > 0);
  return lowerCase > capitalised || (capitalised === 0 && isOrdinary) ? lower : word.form;
}
