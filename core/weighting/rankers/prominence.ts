import type { Trait } from '../../terms/candidate.ts';
import { isName } from '../../terms/names.ts';
import type { CandidateSet } from '../candidate-set.ts';
import { nameLikeness } from '../features/naming.ts';
import { logistic } from '../logistic.ts';
import type { Row } from '../measures/measure.ts';
import type { Profile } from '../profile.ts';

const WEIGHT = 0.7;
/** What an occurrence in a heading, a table, code or another language is worth, beside one in running prose. */
const OUTSIDE_PROSE = 0.1;
/** And one that a longer phrase continues, as "member states" does "member". */
const CONTINUED = 0.1;
/** How much of its prominence a name forfeits. */
const NAME_DISCOUNT = 0.55;
/** And a verb or adjective that gathers several forms, since it is seldom what a reader looks for first. */
const NON_NOUN_DISCOUNT = 0.7;

/** From this many occurrences on, a doubtful row's frequency speaks for it more and more. */
const FEW = 4;
/** The least doubt about what is said only once. */
const SAID_ONCE = 0.15;
/** How far towards the cut-off the most doubtful row sinks. */
const SINKING = 0.9;
/** In a longer corpus recurring terms take the top by themselves, so between these sizes the sinking fades. */
const WORDS = { short: 25_000, long: 40_000 };
/** How far below the cut-off half of a name sinks. */
const HALF_NAME_DEPTH = 1;
const LONE_LETTER = /(?:^| )[\p{sc=Latin}\p{sc=Greek}]\p{M}*\.?$/u;

function isNoun({ isPhrase, tags }: Profile): boolean {
  return isPhrase || (tags[0] !== 'VERB' && tags[0] !== 'ADJ');
}

function isPart({ variants }: Row): boolean {
  return variants.every(({ candidate }) => candidate.traits.free === 0);
}

/** "Werner" where the text has only "Werner Heisenberg", and "Pauli" where it has only "Pauli matrix". */
function isHalfName(row: Row, { language }: CandidateSet): boolean {
  const [{ isPhrase, candidate }] = row.variants;
  return !isPhrase && isPart(row) && isName(candidate, language);
}

/**
 * From 0 to 1: how much a row looks like something mentioned in passing. That is a rare name, adjective or verb, a
 * phrase that ends in a variable, or words that never stand as a whole phrase.
 */
function doubt(row: Row, candidateSet: CandidateSet): number {
  const { variants, frequency } = row;
  const [first] = variants;
  const likeness =
    isPart(row) || !isNoun(first) || LONE_LETTER.test(first.candidate.text)
      ? 1
      : Math.min(...variants.map((variant) => nameLikeness(variant, candidateSet)));
  return Math.max(likeness, frequency === 1 ? SAID_ONCE : 0) * Math.min(1, FEW / frequency);
}

/**
 * Of two sure terms, a reader wants first the one that the corpus talks about. This adds to a row's score by its
 * frequency, in proportion to its probability, and lets a doubtful row sink towards the `threshold` of the cut-off.
 * So it orders the top of the list and hardly moves the cut-off.
 */
export function prominence(row: Row, score: number, threshold: number, candidateSet: CandidateSet): number {
  const { variants, frequency } = row;
  const worth = (trait: Trait, otherwise: number): number =>
    otherwise +
    ((1 - otherwise) * variants.reduce((sum, { candidate }) => sum + candidate.traits[trait], 0)) / frequency;
  const mentions = frequency * worth('inProse', OUTSIDE_PROSE) * worth('freeRight', CONTINUED);
  const discount = isNoun(variants[0])
    ? NAME_DISCOUNT * nameLikeness(variants[0], candidateSet)
    : NON_NOUN_DISCOUNT;
  const bonus = WEIGHT * logistic(score) * Math.log(mentions) * (1 - discount);
  const lead = score + bonus - threshold;
  const shortness = Math.min(1, (WORDS.long - candidateSet.corpus.words) / (WORDS.long - WORDS.short));
  if (lead < 0 || shortness <= 0) return bonus;
  const fall = isHalfName(row, candidateSet)
    ? lead + HALF_NAME_DEPTH
    : SINKING * doubt(row, candidateSet) * lead;
  return bonus - shortness * fall;
}
