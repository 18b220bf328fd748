import type { TermStyle } from '../../languages/language.ts';
import type { Evidence, Weights } from '../features/evidence.ts';
import type { Profile } from '../profile.ts';
import { addTo, type ScoreParts, totalOf } from './scores.ts';

/** The log-odds of a candidate of which nothing is known. */
const BASE = -4.4;

/**
 * The weights for every language and subject, grouped into the parts that explain a score. They are rounded
 * and adjusted by hand from a logistic regression: docs/quality.md says on what.
 */
const WEIGHTS: Record<string, Weights> = {
  /** Its words are commoner here than in general language. */
  specificity: { specificity: 0.2, wordRarity: 0.3 },
  /** Its words belong to the corpus's subject, not to writing in general. */
  subject: { topicality: 2, generalWords: -1.5, generalStem: -1, generalModifier: -0.8, generalPart: -0.5 },
  /** It recurs as a whole, among changing neighbours. */
  unithood: {
    phraseVariety: 1,
    wordVariety: 0.4,
    rightVariety: 0.4,
    cohesion: 0.15,
    standalone: 1.5,
    phraseFreeRight: 0.5,
    edgeModifierShare: 0.8,
    edgeRepetition: 0.2,
    longAndMaximal: 0.15,
    beforePreposition: -0.6,
  },
  /** It is built as terms are. */
  shape: {
    nounHead: 0.9,
    links: -1,
    verbs: -0.9,
    loneAdjective: -0.6,
    foreignWords: -0.8,
    extraWords: -0.15,
    number: -0.8,
    tinyWord: -0.7,
    fullStop: -1,
    identifier: -1,
    hyphenatedWord: -0.9,
  },
  /** The corpus, or a dictionary, treats it as something to be defined. */
  definition: {
    hasAcronym: 2.7,
    definedAcronym: 1.2,
    boundAcronym: 5,
    bracketed: 0.3,
    inHeading: 0.3,
    keyword: 0.4,
    defined: 0.4,
    listedPhrase: 0.9,
  },
  /** A name gets this in place of specificity. */
  name: { name: 2.7, phraseName: -1, linkedName: 0.5, partlyName: -0.25 },
  /** Candidates that resemble it are likely terms. */
  family: { sameStart: 2, sameLetters: 1, phraseSameHead: 0.5 },
  /** It occurs among figures, code, citations or the words of another language. */
  surroundings: {
    besideNumber: -1.2,
    inNotation: -1,
    inForeignText: -0.5,
    wordsFromForeignText: -2,
    wordsOutsideProse: -0.3,
  },
};

/** What is added to those where terms are built otherwise than in English, French and Dutch. Fitted in the same way. */
const CORRECTIONS: Record<TermStyle, { base: number; weights: Record<string, Weights> }> = {
  plain: { base: 0, weights: {} },
  declined: {
    base: -3.7,
    weights: {
      specificity: { wordRarity: -0.13, formSpecificity: 0.1 },
      unithood: { freeRight: 1, wordVariety: 0.35 },
      shape: { nounHeadForm: 2.7, nounEdge: -0.7, extraWords: -1.1, adjectives: 0.8 },
    },
  },
  prepositional: {
    base: -3.5,
    weights: {
      specificity: { formSpecificity: 0.2 },
      unithood: { cohesion: -0.25, kinFrequency: 0.25, afterDeterminer: 0.6 },
      shape: { nounHeadForm: 0.85, links: 0.9, verbs: 0.9, adjectives: 0.55, extraWords: -0.35 },
      family: { suffixLikelihood: 0.8 },
    },
  },
};

/** A rare inflection of a likely term is as much a term. It makes up this share of its lag, up to a bound. */
const VARIANT_SUPPORT = { share: 0.6, widestLag: 2 };

function variantSupport(profiles: readonly Profile[], scores: Float64Array): Float64Array {
  const best = scores.slice();
  for (const { firstVariant, index } of profiles)
    best[firstVariant] = Math.max(best[firstVariant], scores[index]);
  const support = new Float64Array(scores.length);
  for (const { firstVariant, index } of profiles)
    support[index] =
      VARIANT_SUPPORT.share * Math.min(best[firstVariant] - scores[index], VARIANT_SUPPORT.widestLag);
  return support;
}

export function defaultParts(evidence: Evidence): ScoreParts {
  const { profiles, language } = evidence.candidateSet;
  const correction = CORRECTIONS[language.termStyle];
  const parts: ScoreParts = { base: new Float64Array(profiles.length).fill(BASE + correction.base) };
  for (const [part, weights] of Object.entries(WEIGHTS)) {
    parts[part] = evidence.weightedSum(weights);
    if (correction.weights[part]) addTo(parts[part], evidence.weightedSum(correction.weights[part]));
  }
  addTo(parts.family, variantSupport(profiles, totalOf(parts)));
  return parts;
}
