import { EMPTY_PROBABILITY, type Trellis } from './trellis.ts';

/** Jumps of up to three words either way each have a probability. Longer ones share two, which fall off evenly. */
const NEAR = 3;
export const JUMP_KINDS = 2 * NEAR + 3;
const FAR_BACK = 0;
const STAY = NEAR + 1;
export const NEXT_WORD = STAY + 1;
const FAR_ON = JUMP_KINDS - 1;
const FALL_OFF = 0.8;
const UNIFORM_SHARE = 0.04;

/** Rows have this many zeros at each end, so that the inner loops need no tests. The start state comes next. */
const MARGIN = NEAR + 1;
/** Jumps from a state less likely than this are not counted. */
const NEGLIGIBLE = 1e-3;

/**
 * Forward-backward for the alignment HMM (Vogel et al. 1996), with empty states that remember their position (Och
 * and Ney 2003) and jumps that depend on the word they leave (He 2007). Far jumps fall off geometrically, so they
 * are running sums, and a step takes time linear in the number of states.
 */
export class Hmm {
  /** Place by kind: the probability of one jump of that kind, in this sentence. */
  readonly #jumps: Float64Array;
  /** Per place: the probability of jumping past the last word. */
  readonly #endings: Float64Array;
  /** Step by place: the forward probability of being there, whether linked or empty. */
  readonly #forward: Float64Array;
  readonly #scales: Float64Array;
  readonly #backward: Float64Array;
  readonly #arrivals: Float64Array;
  readonly #farSums: Float64Array;
  /** The share of the far jumps that the nearest so many take. */
  readonly #farShares: Float64Array;

  constructor(longestSentence: number) {
    const places = longestSentence + 1 + 2 * MARGIN;
    this.#jumps = new Float64Array(places * JUMP_KINDS);
    this.#endings = new Float64Array(places);
    this.#forward = new Float64Array(places * (longestSentence + 1));
    this.#scales = new Float64Array(longestSentence + 1);
    this.#backward = new Float64Array(places);
    this.#arrivals = new Float64Array(places);
    this.#farSums = new Float64Array(places);
    this.#farShares = new Float64Array(places);
    for (let i = 1; i < places; i++) this.#farShares[i] = 1 - FALL_OFF + FALL_OFF * this.#farShares[i - 1];
  }

  /** Fills in the posteriors. `probabilities` and `counts` have `JUMP_KINDS` numbers for each jump row. */
  infer(trellis: Trellis, probabilities: Float32Array, counts?: Float64Array): void {
    this.#fitJumps(trellis, probabilities);
    this.#runForward(trellis);
    this.#runBackward(trellis, counts);
  }

  /** Shares each state's probability among the jumps that stay within the sentence or just leave it. */
  #fitJumps({ states, jumpRows }: Trellis, probabilities: Float32Array): void {
    const jumps = this.#jumps;
    const farShares = this.#farShares;
    for (let position = 0; position <= states; position++) {
      const row = jumpRows[position] * JUMP_KINDS;
      const toEnd = states + 1 - position;
      let total =
        probabilities[row + FAR_BACK] * farShares[Math.max(0, position - 1 - NEAR)] +
        probabilities[row + FAR_ON] * farShares[Math.max(0, toEnd - NEAR)];
      for (let jump = Math.max(-NEAR, 1 - position); jump <= Math.min(NEAR, toEnd); jump++)
        total += probabilities[row + STAY + jump];

      const scale = ((1 - EMPTY_PROBABILITY) * (1 - UNIFORM_SHARE)) / total;
      const own = (MARGIN + position) * JUMP_KINDS;
      for (let kind = 0; kind < JUMP_KINDS; kind++) jumps[own + kind] = probabilities[row + kind] * scale;
      const ending =
        toEnd <= NEAR
          ? jumps[own + STAY + toEnd]
          : jumps[own + FAR_ON] * (farShares[toEnd - NEAR] - farShares[toEnd - NEAR - 1]);
      this.#endings[MARGIN + position] = ending + uniformJump(states);
      jumps[own + FAR_BACK] *= 1 - FALL_OFF;
      jumps[own + FAR_ON] *= 1 - FALL_OFF;
    }
  }

  /** Leaves the forward probability of each link in `posteriors`. Each step is scaled by the sum of the last. */
  #runForward({ states, steps, emissions, emptyEmissions, posteriors }: Trellis): void {
    const jumps = this.#jumps;
    const forward = this.#forward;
    const farSums = this.#farSums;
    const width = states + 1 + 2 * MARGIN;
    const last = MARGIN + states;
    const uniform = uniformJump(states);
    forward.fill(0, 0, width * (steps + 1));
    forward[MARGIN] = 1;
    let total = 1;
    for (let step = 0; step < steps; step++) {
      const before = step * width;
      const scale = 1 / total;
      this.#scales[step] = scale;
      let far = 0;
      for (let place = last; place > MARGIN; place--) {
        far =
          far * FALL_OFF + forward[before + place + MARGIN] * jumps[(place + MARGIN) * JUMP_KINDS + FAR_BACK];
        farSums[place] = far;
      }

      const empty = EMPTY_PROBABILITY * emptyEmissions[step] * scale;
      total = forward[before + MARGIN] * empty;
      forward[before + width + MARGIN] = total;
      far = 0;
      for (let place = MARGIN + 1, cell = step * states; place <= last; place++, cell++) {
        const from = before + place;
        // One place further on, the jump that lands here is one kind shorter.
        const stay = place * JUMP_KINDS + STAY;
        const shift = JUMP_KINDS - 1;
        far = far * FALL_OFF + forward[from - MARGIN] * jumps[stay - MARGIN * shift];
        const near =
          forward[from - 3] * jumps[stay - 3 * shift] +
          forward[from - 2] * jumps[stay - 2 * shift] +
          forward[from - 1] * jumps[stay - shift] +
          forward[from] * jumps[stay] +
          forward[from + 1] * jumps[stay + shift] +
          forward[from + 2] * jumps[stay + 2 * shift] +
          forward[from + 3] * jumps[stay + 3 * shift];
        const linked = ((near + far + farSums[place]) * scale + uniform) * emissions[cell];
        const reached = linked + forward[from] * empty;
        posteriors[cell] = linked;
        forward[from + width] = reached;
        total += reached;
      }
    }
  }

  #runBackward(trellis: Trellis, counts: Float64Array | undefined): void {
    const { states, steps, emissions, emptyEmissions, jumpRows, posteriors, emptyPosteriors } = trellis;
    const jumps = this.#jumps;
    const forward = this.#forward;
    const backward = this.#backward;
    const arrivals = this.#arrivals;
    const farSums = this.#farSums;
    const width = states + 1 + 2 * MARGIN;
    const last = MARGIN + states;
    let likelihood = 0;
    for (let place = MARGIN; place <= last; place++)
      likelihood += forward[steps * width + place] * this.#endings[place];
    for (let place = MARGIN; place <= last; place++) backward[place] = this.#endings[place] / likelihood;
    arrivals.fill(0, 0, width);

    for (let step = steps - 1; step >= 0; step--) {
      const scale = this.#scales[step];
      let linked = 0;
      let anywhere = 0;
      let farOn = 0;
      for (let place = last, cell = (step + 1) * states - 1; place > MARGIN; place--, cell--) {
        posteriors[cell] *= backward[place];
        linked += posteriors[cell];
        arrivals[place] = backward[place] * emissions[cell] * scale;
        anywhere += arrivals[place];
        farOn = farOn * FALL_OFF + arrivals[place + MARGIN];
        farSums[place] = farOn;
      }
      farSums[MARGIN] = farOn * FALL_OFF + arrivals[2 * MARGIN];
      emptyPosteriors[step] = Math.max(0, 1 - linked);

      const empty = EMPTY_PROBABILITY * emptyEmissions[step] * scale;
      const uniform = anywhere * uniformJump(states);
      let farBack = 0;
      for (let place = MARGIN; place <= last; place++) {
        const own = place * JUMP_KINDS;
        farBack = farBack * FALL_OFF + arrivals[place - MARGIN];
        const jumped =
          jumps[own + FAR_BACK] * farBack +
          jumps[own + STAY - 3] * arrivals[place - 3] +
          jumps[own + STAY - 2] * arrivals[place - 2] +
          jumps[own + STAY - 1] * arrivals[place - 1] +
          jumps[own + STAY] * arrivals[place] +
          jumps[own + STAY + 1] * arrivals[place + 1] +
          jumps[own + STAY + 2] * arrivals[place + 2] +
          jumps[own + STAY + 3] * arrivals[place + 3] +
          jumps[own + FAR_ON] * farSums[place];
        backward[place] = jumped + uniform + backward[place] * empty;

        const here = forward[step * width + place];
        if (counts === undefined || here * jumped < NEGLIGIBLE) continue;
        const row = jumpRows[place - MARGIN] * JUMP_KINDS;
        counts[row + FAR_BACK] += here * jumps[own + FAR_BACK] * farBack;
        counts[row + FAR_ON] += here * jumps[own + FAR_ON] * farSums[place];
        for (let jump = -NEAR; jump <= NEAR; jump++)
          counts[row + STAY + jump] += here * jumps[own + STAY + jump] * arrivals[place + jump];
      }
    }
  }
}

function uniformJump(states: number): number {
  return ((1 - EMPTY_PROBABILITY) * UNIFORM_SHARE) / states;
}
