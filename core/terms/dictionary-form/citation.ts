import { isHeadFirst } from '../../languages/define.ts';
import type { Attestation, Gender, Language } from '../../languages/language.ts';
import { featureOf, type InflectedWord } from '../../text/token.ts';
import { wordsOfAnalysis } from '../analysis.ts';
import { inLowerCase } from '../grammar.ts';
import { agreeingWith, headOf, isNoun } from './head.ts';

/** One way in which a text writes and tags a term. */
export interface Reading {
  analysis: string;
  frequency: number;
  /** Those of the analysis, if they have been read already. */
  words?: readonly InflectedWord[];
}

/** A reading, with its words in lower case and the places of its head and of what agrees with that. */
export interface Phrase extends Reading {
  words: InflectedWord[];
  head: number;
  agreeing: number[];
}

export function phraseOf(reading: Reading, language: Language): Phrase {
  const { analysis, frequency } = reading;
  const words = (reading.words ?? wordsOfAnalysis(analysis)).map((word) => inLowerCase(word, language));
  const head = headOf(words, language);
  const agrees = head >= 0 && language.dictionaryForm.modifier !== null;
  return { analysis, frequency, words, head, agreeing: agrees ? agreeingWith(head, words, language) : [] };
}

export function isPlural(word: InflectedWord): boolean {
  return /Number=(?:Plur|Ptan|Dual)/.test(word.feats);
}

/** In a form that no dictionary lists, in either number. The accusative mostly looks like the nominative. */
export function isOblique({ feats }: InflectedWord): boolean {
  return /Case=(?!Nom|Acc)|Definite=Def/.test(feats);
}

/** Its forms in the nominative singular, or nothing where one of them is in doubt. */
export function inSingular(
  phrase: Phrase,
  gender: Gender | undefined,
  language: Language,
  isAttested: Attestation,
): string[] | undefined {
  const { words, head } = phrase;
  const rules = language.dictionaryForm;
  const noun = rules.head(words[head], words.slice(0, head).some(isNoun), isAttested);
  const changes = noun !== words[head].form;
  if (noun === undefined || (changes && hasLooseModifier(phrase, language))) return undefined;
  const forms = words.map(({ form }) => form).with(head, noun);
  for (const at of phrase.agreeing) {
    const form = rules.modifier?.(words[at], gender, isAttested);
    if (form === undefined && changes) return undefined;
    forms[at] = form ?? forms[at];
  }
  for (let at = head + 1; at < words.length && isInApposition(words[at], words[head]); at++)
    forms[at] = words[at].lemma;
  return forms;
}

/** Its forms in the nominative plural. Only its modifiers are generated, so its head must be there already. */
export function inPlural(phrase: Phrase, language: Language, isAttested: Attestation): string[] | undefined {
  const { words, head, agreeing } = phrase;
  if (!isPlural(words[head]) || (isOblique(words[head]) && language.grammar.nounClass)) return undefined;
  const { modifier } = language.dictionaryForm;
  return words.map(
    (word, at) => (agreeing.includes(at) && modifier?.(word, 'Plur', isAttested)) || word.form,
  );
}

/** Past a dependent, a plural adjective may still be the head's: "pompes à chaleur réversibles". */
function hasLooseModifier({ words, head, agreeing }: Phrase, language: Language): boolean {
  if (!isHeadFirst(language) || !language.dictionaryForm.modifier || !isPlural(words[head])) return false;
  return words.some((word, at) => {
    if (at <= head || agreeing.includes(at)) return false;
    // A plural noun right after the head agrees too: "cellules souches".
    if (isNoun(word)) return isPlural(word) && at === head + 1 && !isOblique(word);
    if (word.upos !== 'ADJ' && word.upos !== 'VERB') return false;
    const nearest = words.findLast((other, i) => i < at && isNoun(other)) ?? words[head];
    return !isPlural(nearest) && (isPlural(word) || word.form.endsWith('s'));
  });
}

/** The parts of a name are declined together: "Jana Nováka". */
function isInApposition(word: InflectedWord, head: InflectedWord): boolean {
  const grammaticalCase = featureOf(head, 'Case');
  return (
    head.upos === 'PROPN' &&
    word.upos === 'PROPN' &&
    grammaticalCase !== '' &&
    featureOf(word, 'Case') === grammaticalCase
  );
}
