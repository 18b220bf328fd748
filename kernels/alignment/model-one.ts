import { EMPTY_PROBABILITY } from './jumps';
import { add, all, times } from './lanes';
import { Trellis } from './records';

/** So slight that it settles ties without harming languages of another word order. */
const DIAGONAL_PULL: f32 = 0.4;

/** The posteriors of IBM model 1 (Brown et al. 1993), with a fixed share for the empty word. */
export function inferModelOne(trellis: Trellis, opposite: Trellis): void {
  const states = trellis.states;
  const emissions = trellis.emissions;
  const posteriors = trellis.posteriors;
  const slope = f32x4.div(trellis.divisors(), opposite.divisors());
  const pull = f32x4.div(all(DIAGONAL_PULL), trellis.divisors());
  for (let step = 0; step < trellis.steps; step++) {
    const row = step * states;
    let offset = f32x4.sub(all(0.5), times(all(f32(step) + 0.5), slope));
    let total = all(0);
    for (let cell = row; cell < row + states; cell++) {
      const weight = times(emissions[cell], f32x4.sub(all(1), times(pull, f32x4.abs(offset))));
      posteriors[cell] = weight;
      total = add(total, weight);
      offset = add(offset, all(1));
    }
    const hasStates = f32x4.gt(total, all(0));
    const scale = v128.and(hasStates, f32x4.div(all(1 - EMPTY_PROBABILITY), total));
    for (let cell = row; cell < row + states; cell++) posteriors[cell] = times(posteriors[cell], scale);
    trellis.emptyPosteriors[step] = v128.bitselect(all(EMPTY_PROBABILITY), all(1), hasStates);
  }
}
