import type { Language } from '../../languages/language.ts';
import type { Vocabulary } from '../../tagging/vocabulary.ts';
import { compareText } from '../../text/compare.ts';
import type { InflectedWord } from '../../text/token.ts';
import { type AnalysedWord, changedWord, spellingOf } from '../analysis.ts';
import type { Candidate } from '../candidate.ts';
import { isOblique, isPlural } from '../dictionary-form/citation.ts';
import { type VariantKey, variantKeyOf } from './keys.ts';

// A tagger sees one sentence, and guesses at the words that it does not know. One wrong guess splits a term in two.
// The corpus mends that in two steps: among the forms of one route, and then by the counts of all its words.

/** Another lemma must be this many times likelier than the tagger's. */
const ODDS = 20;
const SHORTEST_PART = 2;

/** The candidate with those lemmas, or the same one if they all stand. */
export function withLemmas(
  candidate: Candidate,
  lemmaOf: (word: AnalysedWord) => string,
  variantKey: VariantKey,
): Candidate {
  if (candidate.words.every((word) => lemmaOf(word) === word.lemma)) return candidate;
  const words = candidate.words.map((word) => changedWord(word, { lemma: lemmaOf(word) }));
  return { ...candidate, ...spellingOf(words), variantKey: variantKey(words) };
}

/** Gives each form of one route, of its possible lemmas, the one that accounts for most of those forms. */
export function reconcileGuessedLemmas(
  language: Language,
  vocabulary: Vocabulary,
): (candidates: readonly Candidate[]) => Candidate[] {
  const variantKey = variantKeyOf(language);
  const possible = new Map<string, readonly string[]>();
  const guessesFor = (form: string) => {
    const lemmas = possible.get(form) ?? (vocabulary.knows(form) ? [] : vocabulary.lemmasOf(form));
    possible.set(form, lemmas);
    return lemmas;
  };
  return (candidates) => {
    const lemmaOf = likeliestGuesses(candidates, language, guessesFor);
    return candidates.map((candidate) => withLemmas(candidate, lemmaOf, variantKey));
  };
}

function likeliestGuesses(
  candidates: readonly Candidate[],
  { lowerCase }: Language,
  guessesFor: (form: string) => readonly string[],
): (word: InflectedWord) => string {
  // A word with a tag of its own came tagged, and an acronym has no paradigm.
  const isGuessed = ({ form, upos, tag }: InflectedWord) =>
    (upos === 'NOUN' || upos === 'ADJ') &&
    tag === '' &&
    /^\p{L}[\p{Ll}-]+$/u.test(form) &&
    guessesFor(lowerCase(form)).length > 0;

  const witnesses = new Map<string, { possible: Set<string>; chosen: Set<string> }>();
  const witnessesOf = (lemma: string) => {
    const found = witnesses.get(lemma) ?? { possible: new Set<string>(), chosen: new Set<string>() };
    witnesses.set(lemma, found);
    return found;
  };
  for (const word of candidates.flatMap(({ words }) => words.filter(isGuessed))) {
    const form = lowerCase(word.form);
    for (const lemma of [word.lemma, ...guessesFor(form)]) witnessesOf(lemma).possible.add(form);
    witnessesOf(word.lemma).chosen.add(form);
  }
  const byEvidence = (a: string, b: string) => {
    const [first, second] = [witnessesOf(a), witnessesOf(b)];
    return (
      second.possible.size - first.possible.size ||
      second.chosen.size - first.chosen.size ||
      Number(second.possible.has(b)) - Number(first.possible.has(a)) ||
      compareText(a, b)
    );
  };

  return (word) => {
    if (!isGuessed(word)) return word.lemma;
    // A lemma that the tagger chose for no form would as often join two words as mend one.
    const rivals = guessesFor(lowerCase(word.form)).filter((lemma) => witnessesOf(lemma).chosen.size > 0);
    return [word.lemma, ...rivals].sort(byEvidence)[0];
  };
}

interface CountedWord {
  text: string;
  counts: { frequency: number };
  /** In general language. */
  probability: number;
  /** The same object for the words that share one. */
  stem: object;
}

export interface Attestations {
  language: Language;
  lexicon: { word(text: string): CountedWord };
  reference: { lemmasOf?(noun: string): string[] };
  corpusWords: number;
  /** The usual lemma of each noun of the corpus, in lower case. */
  nounLemmas: ReadonlyMap<string, string>;
}

export function nounLemmasOf(candidates: readonly Candidate[]): Map<string, string> {
  const lemmas = new Map<string, string>();
  for (const { form, words } of candidates) {
    const { lemma, upos } = words[0];
    if (words.length === 1 && (upos === 'NOUN' || upos === 'PROPN')) lemmas.set(form, lemma.toLowerCase());
  }
  return lemmas;
}

/** Of the lemmas that a noun's ending allows, the one that the whole corpus attests: "axes" beside "axis" is no form of "ax". */
export function lemmaInCorpus(word: InflectedWord, evidence: Attestations): string {
  const isSuspect =
    word.upos === 'NOUN' ||
    (word.upos === 'PROPN' &&
      (word.form.includes('-') ||
        word.form !== word.lemma ||
        evidence.language.capitalNouns ||
        isOblique(word)));
  return isSuspect ? attestedLemma(word, evidence) : word.lemma;
}

function attestedLemma(word: InflectedWord, evidence: Attestations): string {
  const { language, lexicon, reference, nounLemmas } = evidence;
  const [form, lemma] = [word.form, word.lemma].map((text) => lexicon.word(language.lowerCase(text)));
  const isLeftAsItIs = form === lemma;
  if (!isLeftAsItIs && lemma.counts.frequency > 0) return word.lemma;
  // Where all nouns take a capital, a borrowed one such as "Kernels" is often tagged as a name, and left as it is.
  const mayBeMissed =
    form.probability === 0 ||
    word.upos === 'PROPN' ||
    (language.grammar.nounClass !== null && isPlural(word));
  if (/\p{Lu}$/u.test(word.form) || (isLeftAsItIs && !mayBeMissed)) return word.lemma;

  const bare = language.variants.missedEndings.flatMap((ending) =>
    form.text.endsWith(ending) ? form.text.slice(0, -ending.length) : [],
  );
  const [other] = [...new Set([...bare, ...(reference.lemmasOf?.(form.text) ?? [])])]
    .filter((text) => text !== form.text && nounLemmas.get(text) === text)
    .map((text) => lexicon.word(text))
    .filter(({ stem }) => !isLeftAsItIs || stem === form.stem)
    .sort((a, b) => b.counts.frequency - a.counts.frequency);

  const isLikelier =
    other &&
    (isLeftAsItIs
      ? (form.probability === 0 && other.text.length < form.text.length) ||
        other.counts.frequency > form.counts.frequency
      : likelihoodOf(other, evidence) > ODDS * likelihoodOf(lemma, evidence));
  if (isLikelier)
    return word.lemma === language.lowerCase(word.lemma) ? other.text : word.form[0] + other.text.slice(1);
  return byLastPart(word, evidence);
}

/** A hyphenated word is often unknown as a whole, while its last part is not: "apt-get", "Linux-kjernen". */
function byLastPart(word: InflectedWord, evidence: Attestations): string {
  const start = word.form.lastIndexOf('-') + 1;
  if (start === 0 || word.lemma.length <= start) return word.lemma;
  const [form, lemma] = [word.form.slice(start), word.lemma.slice(start)];
  const usual = form === lemma && evidence.language.compoundLinks.length > 0 && evidence.nounLemmas.get(form);
  if (usual) return word.lemma.slice(0, start) + usual;
  const [written, guessed] = [form, lemma].map((text) => evidence.lexicon.word(text.toLowerCase()));
  const isImplausible =
    lemma.length < SHORTEST_PART || written.probability > ODDS * likelihoodOf(guessed, evidence);
  if (form !== lemma && isImplausible) return word.form;
  return word.lemma.slice(0, start) + attestedLemma({ ...word, form, lemma }, evidence);
}

function likelihoodOf({ counts, probability }: CountedWord, { corpusWords }: Attestations): number {
  return counts.frequency / corpusWords + probability;
}
