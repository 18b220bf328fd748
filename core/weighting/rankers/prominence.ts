import type { CandidateSet } from '../candidate-set.ts';
import { nameLikeness } from '../features/naming.ts';
import { logistic } from '../logistic.ts';
import type { Row } from '../measures/measure.ts';

const WEIGHT = 0.8;
/** What an occurrence in a heading, a table, code or another language is worth, beside one in running prose. */
const OUTSIDE_PROSE = 0.1;
/** How much of its prominence a name forfeits. */
const NAME_DISCOUNT = 0.4;
/** And a verb or adjective that gathers several forms, since it is seldom what a reader looks for first. */
const NON_NOUN_DISCOUNT = 0.7;

/**
 * Of two sure terms, a reader wants first the one that the corpus talks about. This adds to a row's score by its
 * frequency, in proportion to its probability, so it orders the top of the list and hardly moves the cut-off.
 */
export function prominence({ variants, frequency }: Row, score: number, candidateSet: CandidateSet): number {
  const inProse = variants.reduce((sum, { candidate }) => sum + candidate.traits.inProse, 0);
  const mentions = inProse + OUTSIDE_PROSE * (frequency - inProse);
  const [{ isPhrase, tags }] = variants;
  const keepsRank = isPhrase || variants.length === 1 || (tags[0] !== 'VERB' && tags[0] !== 'ADJ');
  const discount = keepsRank ? NAME_DISCOUNT * nameLikeness(variants[0], candidateSet) : NON_NOUN_DISCOUNT;
  return WEIGHT * logistic(score) * Math.log(mentions) * (1 - discount);
}
