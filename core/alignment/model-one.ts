import { EMPTY_PROBABILITY, type Trellis } from './trellis.ts';

/** So slight that it settles ties without harming languages of another word order. */
const DIAGONAL_PULL = 0.4;

/** The posteriors of IBM model 1 (Brown et al. 1993), with a fixed share for the empty word. */
export function inferModelOne({ states, steps, emissions, posteriors, emptyPosteriors }: Trellis): void {
  for (let step = 0; step < steps; step++) {
    const row = step * states;
    const diagonal = ((step + 0.5) * states) / steps - 0.5;
    const pull = DIAGONAL_PULL / states;
    let total = 0;
    for (let state = 0; state < states; state++) {
      posteriors[row + state] = emissions[row + state] * (1 - pull * Math.abs(state - diagonal));
      total += posteriors[row + state];
    }
    const scale = (1 - EMPTY_PROBABILITY) / total;
    for (let state = 0; state < states; state++) posteriors[row + state] *= scale;
    emptyPosteriors[step] = EMPTY_PROBABILITY;
  }
}
