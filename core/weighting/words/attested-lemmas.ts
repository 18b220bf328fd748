import type { Language } from '../../languages/language.ts';
import { rewordAnalysis, wordsOfAnalysis } from '../../terms/analysis.ts';
import type { Candidate } from '../../terms/candidate.ts';
import { isOblique, isPlural } from '../../terms/dictionary-form/citation.ts';
import { variantKeyOf } from '../../terms/variants/keys.ts';
import type { InflectedWord } from '../../text/token.ts';
import type { Reference } from '../reference.ts';
import type { Lexicon } from './lexicon.ts';
import type { Word } from './word.ts';

/** Another lemma must be this many times likelier than the tagger's. */
const ODDS = 20;
const SHORTEST_PART = 2;

interface Evidence {
  language: Language;
  lexicon: Lexicon;
  reference: Reference;
  corpusWords: number;
  /** The usual lemma of each noun of the corpus, in lower case. */
  nounLemmas: ReadonlyMap<string, string>;
}

export function nounLemmasOf(candidates: readonly Candidate[]): Map<string, string> {
  const lemmas = new Map<string, string>();
  for (const { form, analysis } of candidates) {
    if (analysis.includes('\n')) continue;
    const [{ lemma, upos }] = wordsOfAnalysis(analysis);
    if (upos === 'NOUN' || upos === 'PROPN') lemmas.set(form, lemma.toLowerCase());
  }
  return lemmas;
}

/**
 * A tagger sees one sentence, and guesses at the words that it does not know. Of the lemmas that a noun's ending
 * allows, this takes the one that the whole corpus attests: "axes" beside "axis" is no form of "ax". It gives a
 * candidate with those lemmas, or the same one if they all stand.
 */
export function withAttestedLemmas(
  evidence: Evidence,
): (candidate: Candidate, words: readonly InflectedWord[]) => Candidate {
  const variantKey = variantKeyOf(evidence.language);
  const lemmas = new Map<string, string>();
  function lemmaOf(word: InflectedWord): string {
    const isSuspect =
      word.form.includes('-') ||
      word.form !== word.lemma ||
      word.upos === 'NOUN' ||
      evidence.language.capitalNouns ||
      isOblique(word);
    if ((word.upos !== 'NOUN' && word.upos !== 'PROPN') || !isSuspect) return word.lemma;
    const key = `${word.form}\t${word.lemma}\t${word.feats}`;
    if (!lemmas.has(key)) lemmas.set(key, attestedLemma(word, evidence));
    return lemmas.get(key) as string;
  }
  return (candidate, words) => {
    if (words.every((word) => lemmaOf(word) === word.lemma)) return candidate;
    const analysis = rewordAnalysis(
      candidate.analysis,
      words.map((word) => ({ ...word, lemma: lemmaOf(word) })),
    );
    return { ...candidate, analysis, variantKey: variantKey(wordsOfAnalysis(analysis)) };
  };
}

function attestedLemma(word: InflectedWord, evidence: Evidence): string {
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
function byLastPart(word: InflectedWord, evidence: Evidence): string {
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

function likelihoodOf({ counts, probability }: Word, { corpusWords }: Evidence): number {
  return counts.frequency / corpusWords + probability;
}
