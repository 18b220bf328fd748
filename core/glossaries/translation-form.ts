import type { Attestation, Language } from '../languages/language.ts';
import { rewordAnalysis, textOfAnalysis, wordsOfAnalysis } from '../terms/analysis.ts';
import { dictionaryForm, hasListedPlural } from '../terms/dictionary-form/choose.ts';
import { isPlural, type Phrase, phraseOf, type Reading } from '../terms/dictionary-form/citation.ts';
import { compareText } from '../text/compare.ts';
import type { InflectedWord } from '../text/token.ts';
import type { SourceTerm } from './source-terms.ts';

/** One way in which a memory writes and tags a translation. */
export interface TargetReading extends Omit<Reading, 'words'> {
  /** Its occurrences that translate the source term as it is listed, and not within a longer term. */
  ofHeadword: number;
  /** Those that translate another of the source term's forms. */
  ofOtherForms: number;
  /** Those after another word, where a capital is its own. */
  midSentence: number;
}

export interface TargetLanguage {
  language: Language;
  /** Whether general language has a word. */
  isKnown: Attestation;
}

type TargetPhrase = Phrase & TargetReading;

/** A plural that translates this share of the headword's occurrences is the translation: "data", "données". */
const AS_A_RULE = 0.8;
/** What translates another form of the source term says less of the form that translates the headword. */
const OTHER_FORM = 0.25;

const COUNTS = ['frequency', 'ofHeadword', 'ofOtherForms', 'midSentence'] as const;

const total = (readings: readonly TargetReading[], count: (typeof COUNTS)[number]) =>
  readings.reduce((sum, reading) => sum + reading[count], 0);

/** Adds to the reading that is the same, if there is one. */
export function addReading(sums: TargetReading[], reading: TargetReading): void {
  const sum = sums.find(({ analysis }) => analysis === reading.analysis);
  if (!sum) sums.push({ ...reading });
  else for (const count of COUNTS) sum[count] += reading[count];
}

function sumReadings(readings: readonly TargetReading[]): TargetReading[] {
  const sums: TargetReading[] = [];
  for (const reading of readings) addReading(sums, reading);
  return sums;
}

/** A translation as a glossary shows it: in its dictionary form, and in the letter case that it has mid-sentence. */
export function translationForm(
  readings: readonly TargetReading[],
  source: SourceTerm,
  { language, isKnown }: TargetLanguage,
): string {
  const all = sumReadings(readings)
    .sort((a, b) => b.frequency - a.frequency || compareText(b.analysis, a.analysis))
    .map((reading): TargetPhrase => ({ ...phraseOf(reading, language), ...reading }));
  // Labels give a tagger no context, and it takes some nouns for verbs. The source term breaks the tie.
  const nominal = all.filter(({ head }) => head >= 0);
  const isNominal =
    total(nominal, 'frequency') * (source.partOfSpeech === 'NOUN' ? 5 : 2) > total(all, 'frequency');
  const phrases = isNominal ? nominal : all.filter(({ head }) => head < 0);

  const participle = isNominal ? undefined : usualParticiple(phrases, language);
  if (participle) return participle;

  const written = new Set(all.flatMap(({ words }) => words.map(({ form }) => form)));
  const analysis = dictionaryForm(
    phrases.map((phrase) => ({ ...phrase, frequency: phrase.ofHeadword + OTHER_FORM * phrase.frequency })),
    language,
    {
      isAttested: (word) => written.has(word) || isKnown(word),
      isPlural: isNominal && (hasListedPlural(phrases, language) || isPluralAsARule(phrases)),
    },
  );
  const words = wordsOfAnalysis(analysis).map((word, at, { length }) => {
    const alike = all.filter(({ words }) => words.length === length);
    return { ...word, form: inOwnCase(word, at, alike, source, language) };
  });
  return textOfAnalysis(rewordAnalysis(analysis, words));
}

function isPluralAsARule(phrases: readonly TargetPhrase[]): boolean {
  const plurals = phrases.filter(({ words, head }) => isPlural(words[head]));
  // A source term that has a plural of its own is an ordinary noun, and so is its translation.
  if (total(plurals, 'ofOtherForms') > total(plurals, 'ofHeadword')) return false;
  const least = plurals.length === phrases.length ? 1 : 3;
  return total(plurals, 'ofHeadword') >= Math.max(least, AS_A_RULE * total(phrases, 'ofHeadword'));
}

/** What a participle translates as a rule, as with "infected", is not translated by the infinitive. */
function usualParticiple(phrases: readonly TargetPhrase[], { dictionaryForm }: Language): string | undefined {
  const participles = phrases.filter(
    ({ words }) =>
      words.length === 1 && (words[0].upos === 'ADJ' || words[0].feats.includes('VerbForm=Part')),
  );
  const verbal = participles.filter(({ words }) => words[0].upos === 'VERB');
  if (verbal.length === 0 || total(participles, 'ofHeadword') <= AS_A_RULE * total(phrases, 'ofHeadword'))
    return undefined;
  const forms = participles.map(
    ({ words: [word] }) => dictionaryForm.modifier?.(word, 'Masc', () => true) ?? word.form,
  );
  // Where a rule keeps the gender, the masculine is the shorter, or has "o" for "a".
  return forms.sort((a, b) => a.length - b.length || compareText(b, a))[0];
}

const CAPITALISED = /^\p{Lu}[\p{Ll}\p{M}'’-]*$/u;

function inOwnCase(
  word: InflectedWord,
  at: number,
  readings: readonly TargetReading[],
  source: SourceTerm,
  language: Language,
): string {
  const { form, lemma, upos } = word;
  const lower = language.lowerCase(form);
  const isShouted = form === form.toUpperCase() && /\p{Ll}/u.test(lemma) && form.length > 1;
  if (language.capitalNouns && (upos === 'NOUN' || upos === 'PROPN'))
    return isShouted ? form[0] + lower.slice(1) : form;
  if (form === lower) return form;

  const isSmall = ({ analysis }: Reading) => !/\p{Lu}/u.test(wordsOfAnalysis(analysis)[at].form);
  const small = total(readings.filter(isSmall), 'frequency');
  const capitals = readings.filter((reading) => !isSmall(reading));
  const ownCapitals = total(capitals, at === 0 ? 'midSentence' : 'frequency');
  if (!CAPITALISED.test(form) || form.length === 1) return isShouted || small > ownCapitals ? lower : form;
  if (source.isName) return small > ownCapitals ? lower : form;
  return small * 3 > ownCapitals || ownCapitals === 0 || /^\p{Ll}/u.test(lemma) ? lower : form;
}
