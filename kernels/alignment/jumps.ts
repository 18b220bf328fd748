import { all, clear, Doubles, LANES, laneOf, setLane } from './lanes';
import { Hmm, Trellis } from './records';

/** The prior probability that a token translates nothing. */
export const EMPTY_PROBABILITY: f32 = 0.2;

/** Jumps of up to three words either way each have a probability. Longer ones share two, which fall off evenly. */
const NEAR = 3;
export const JUMP_KINDS = 2 * NEAR + 3;
export const FAR_BACK = 0;
export const STAY = NEAR + 1;
export const FAR_ON = JUMP_KINDS - 1;
export const FALL_OFF: f32 = 0.8;
const UNIFORM_SHARE: f32 = 0.04;
const UNIFORM: f32 = (1 - EMPTY_PROBABILITY) * UNIFORM_SHARE;
const LEARNED: f32 = (1 - EMPTY_PROBABILITY) * (1 - UNIFORM_SHARE);

/** Rows have this many zeros at each end, so that the inner loops need no tests. The start state comes next. */
export const MARGIN = NEAR + 1;

/** The probability of jumping to any one state regardless. */
export function uniformJump(trellis: Trellis): v128 {
  return f32x4.div(all(UNIFORM), trellis.divisors());
}

function rowAt(trellis: Trellis, lane: i32, position: i32): i32 {
  if (position === 0) return trellis.startRow * JUMP_KINDS;
  return trellis.jumpRows[trellis.text.tokens[trellis.firstTokens[lane] + position - 1]] * JUMP_KINDS;
}

/** Shares each state's probability among the jumps that stay within the sentence or just leave it. */
export function fitJumps(hmm: Hmm, trellis: Trellis): void {
  const probabilities = hmm.probabilities;
  const jumps = hmm.jumps;
  const farShares = hmm.farShares;
  const last = MARGIN + trellis.states;
  for (let i = 1; i <= last; i++) farShares[i] = 1 - FALL_OFF + FALL_OFF * farShares[i - 1];
  for (let lane = 0; lane < LANES; lane++) {
    const states = trellis.lengths[lane];
    const uniform = UNIFORM / f32(max(states, 1));
    for (let position = 0; position <= states; position++) {
      const row = rowAt(trellis, lane, position);
      const toEnd = states + 1 - position;
      let total =
        probabilities[row + FAR_BACK] * farShares[max(0, position - 1 - NEAR)] +
        probabilities[row + FAR_ON] * farShares[max(0, toEnd - NEAR)];
      for (let jump = max(-NEAR, 1 - position); jump <= min(NEAR, toEnd); jump++)
        total += probabilities[row + STAY + jump];

      const scale = LEARNED / total;
      const own = (MARGIN + position) * JUMP_KINDS;
      for (let kind = FAR_BACK + 1; kind < FAR_ON; kind++)
        setLane(jumps, own + kind, lane, probabilities[row + kind] * scale);
      setLane(jumps, own + FAR_BACK, lane, probabilities[row + FAR_BACK] * scale * (1 - FALL_OFF));
      setLane(jumps, own + FAR_ON, lane, probabilities[row + FAR_ON] * scale * (1 - FALL_OFF));
      const ending =
        toEnd <= NEAR
          ? probabilities[row + STAY + toEnd]
          : probabilities[row + FAR_ON] * (farShares[toEnd - NEAR] - farShares[toEnd - NEAR - 1]);
      setLane(hmm.endings, MARGIN + position, lane, ending * scale + uniform);
    }
    // A shorter sentence never reaches the further places, whatever their jumps.
    for (let place = MARGIN + states + 1; place <= last; place++) setLane(hmm.endings, place, lane, 0);
  }
}

/** Adds a batch's expected jumps to the counts, and leaves the flows empty. */
export function countJumps(hmm: Hmm, trellis: Trellis, counts: Doubles): void {
  const jumps = hmm.jumps;
  const flows = hmm.flows;
  for (let lane = 0; lane < LANES; lane++) {
    for (let position = 0; position <= trellis.lengths[lane]; position++) {
      const row = rowAt(trellis, lane, position);
      const own = (MARGIN + position) * JUMP_KINDS;
      for (let kind = 0; kind < JUMP_KINDS; kind++)
        counts[row + kind] += laneOf(flows, own + kind, lane) * laneOf(jumps, own + kind, lane);
    }
  }
  clear(flows, MARGIN * JUMP_KINDS, (MARGIN + trellis.states + 1) * JUMP_KINDS);
}
