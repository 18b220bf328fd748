/**
 * One direction of one sentence pair: each of `steps` tokens of one language comes from one of `states` tokens of
 * the other, or from the empty word. Its arrays are reused from pair to pair.
 */
export class Trellis {
  states = 0;
  steps = 0;
  /** Step by state: the probability of the step's word, given the state's. */
  readonly emissions: Float64Array;
  /** Per step: the probability of its word, given the empty word. */
  readonly emptyEmissions: Float64Array;
  /** The row of jump probabilities for the start of the sentence, and then for each state. */
  readonly jumpRows: Uint32Array;
  /** Step by state: the probability that they are linked. */
  readonly posteriors: Float64Array;
  /** Per step: the probability that it comes from the empty word. */
  readonly emptyPosteriors: Float64Array;

  constructor(longestSentence: number) {
    this.emissions = new Float64Array(longestSentence ** 2);
    this.emptyEmissions = new Float64Array(longestSentence);
    this.jumpRows = new Uint32Array(longestSentence + 1);
    this.posteriors = new Float64Array(longestSentence ** 2);
    this.emptyPosteriors = new Float64Array(longestSentence);
  }
}

/** The prior probability that a token translates nothing. */
export const EMPTY_PROBABILITY = 0.2;
