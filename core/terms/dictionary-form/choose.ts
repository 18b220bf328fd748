import type { Attestation, Gender, Language } from '../../languages/language.ts';
import { featureOf, type InflectedWord } from '../../text/token.ts';
import { rewordAnalysis, wordsOfAnalysis } from '../analysis.ts';
import { inPlural, inSingular, isOblique, isPlural, type Phrase } from './citation.ts';

/** What is known of a term apart from its own readings. */
export interface Usage {
  isAttested: Attestation;
  /** Whether its plural is the term: "human rights". */
  isPlural: boolean;
}

/** A form that the text has counts so many times more than one that is only generated. */
const ATTESTED = 3;
/** A reading that cannot be put in the dictionary form stands as it is, if nothing better does. */
const AS_WRITTEN = 0.01;
/** What endings show of a gender counts so many times more than what the tagger guessed. */
const SHOWN = 10;
/** A shorter end of a compound is a word too often by chance. */
const SHORTEST_HEAD = 4;

/** Each further reading is fresh evidence, and each repetition of one much less so. */
const weightOf = ({ frequency }: Phrase) => 1 + Math.log(Math.max(1, frequency));

/** Of equals, the first. */
function winnerOf<Choice>(votes: readonly [Choice, number][]): Choice | undefined {
  if (votes.length <= 1) return votes[0]?.[0];
  const sums = new Map<Choice, number>();
  for (const [choice, weight] of votes) sums.set(choice, (sums.get(choice) ?? 0) + weight);
  const most = Math.max(...sums.values());
  return [...sums].find(([, sum]) => sum === most)?.[0];
}

const TAGGED_GENDERS: Record<string, Gender> = { Masc: 'Masc', Com: 'Masc', Fem: 'Fem', Neut: 'Neut' };

function genderOf(phrases: readonly Phrase[], { dictionaryForm }: Language): Gender | undefined {
  if (phrases.every(({ agreeing }) => agreeing.length === 0)) return undefined;
  return winnerOf(
    phrases.flatMap((phrase): [Gender, number][] => {
      const { words, head, agreeing } = phrase;
      if (agreeing.length === 0) return [];
      const shown = dictionaryForm.genderOf(
        words[head],
        agreeing.map((at) => words[at]),
      );
      const gender = shown ?? TAGGED_GENDERS[featureOf(words[head], 'Gender')];
      return gender ? [[gender, weightOf(phrase) * (shown ? SHOWN : 1)]] : [];
    }),
  );
}

/** A lemmatiser guesses at the words that it does not know. Its guess must have some support, or be the only hope. */
function isSure(
  { words, head }: Phrase,
  phrases: readonly Phrase[],
  language: Language,
  usage: Usage,
): boolean {
  const { form, lemma } = words[head];
  if (form === lemma || isOblique(words[head]) || usage.isAttested(lemma)) return true;
  const isOtherForm = ({ words, head }: Phrase) => words[head]?.lemma === lemma && words[head].form !== form;
  if (phrases.some(isOtherForm)) return true;
  if (language.compoundLinks.length === 0)
    return usage.isAttested(lemma.replace(/.*-/, '')) || language.grammar.nounClass !== null;
  for (let at = 3; at <= lemma.length - SHORTEST_HEAD; at++)
    if (usage.isAttested(lemma.slice(at))) return true;
  return false;
}

/** A lone adjective or verb goes under its lemma, unless the language keeps the two apart, as with "heating". */
function withoutNoun({ words }: Phrase, { variants }: Language, { isAttested }: Usage): string[] | undefined {
  if (words.length > 1) return words.map(({ form }) => form);
  const base = variants.baseForm(words[0], false);
  return base === words[0].form || isAttested(base) ? [base] : undefined;
}

/** A new form in the letter case of the one that it replaces. */
function reworded(word: InflectedWord, lower: string, form: string): InflectedWord {
  if (form === lower) return word;
  let shared = 0;
  while (shared < form.length && form[shared] === lower[shared]) shared++;
  const rest = form.slice(shared);
  if (word.form === word.form.toUpperCase())
    return { ...word, form: word.form.slice(0, shared) + rest.toUpperCase() };
  const opensWithCapital = shared === 0 && word.form[0] !== lower[0];
  return {
    ...word,
    form: opensWithCapital ? rest[0].toUpperCase() + rest.slice(1) : word.form.slice(0, shared) + rest,
  };
}

/**
 * The analysis under which a dictionary lists a term, given its readings, the commonest first. Each reading is put
 * in the dictionary form and votes for it, so one wrong tag or lemma seldom decides.
 */
export function dictionaryForm(phrases: readonly Phrase[], language: Language, usage: Usage): string {
  const gender = genderOf(phrases, language);
  const singular = (phrase: Phrase) => {
    if (phrase.head < 0) return withoutNoun(phrase, language, usage);
    return isSure(phrase, phrases, language, usage)
      ? inSingular(phrase, gender, language, usage.isAttested)
      : undefined;
  };
  const plural = (phrase: Phrase) =>
    phrase.head < 0 ? undefined : inPlural(phrase, language, usage.isAttested);
  const plurals = usage.isPlural ? phrases.map(plural) : [];
  const cited = plurals.some(Boolean) ? plurals : phrases.map(singular);

  const written = phrases.map(({ words }) => words.map(({ form }) => form).join(' '));
  const forms = cited.map(
    (forms, i) => forms ?? plural(phrases[i]) ?? phrases[i].words.map(({ form }) => form),
  );
  const texts = forms.map((each) => each.join(' '));
  const winner = winnerOf(
    phrases.map((phrase, i): [string, number] => {
      const standing = cited[i] ? (written.includes(texts[i]) ? ATTESTED : 1) : AS_WRITTEN;
      return [texts[i], weightOf(phrase) * standing];
    }),
  ) as string;
  if (written.includes(winner)) return phrases[written.indexOf(winner)].analysis;

  const best = texts.indexOf(winner);
  const { analysis, words } = phrases[best];
  return rewordAnalysis(
    analysis,
    wordsOfAnalysis(analysis).map((word, i) => reworded(word, words[i].form, forms[best][i])),
  );
}

/** Whether the language lists the head of a term among the plurals that are terms of their own. */
export function hasListedPlural(phrases: readonly Phrase[], language: Language): boolean {
  const { plurals } = language.dictionaryForm;
  const isListed = ({ words, head }: Phrase) => {
    const form = words[head]?.form ?? '';
    if (language.compoundLinks.length === 0) return plurals.has(form);
    return [...plurals].some((plural) => form.endsWith(plural));
  };
  const isSingular = ({ words, head }: Phrase) =>
    head >= 0 && !isPlural(words[head]) && words[head].form === words[head].lemma;
  const uses = (test: (phrase: Phrase) => boolean) =>
    phrases.filter(test).reduce((sum, { frequency }) => sum + frequency, 0);
  return uses(isListed) > 0 && uses(isListed) >= uses(isSingular);
}
