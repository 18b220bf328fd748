import {
  countJumps,
  FALL_OFF,
  FAR_BACK,
  FAR_ON,
  fitJumps,
  JUMP_KINDS,
  MARGIN,
  STAY,
  uniformJump,
} from './jumps';
import { add, all, clear, times, Vectors } from './lanes';
import { Hmm, Trellis } from './records';

/** Jumps from a state less likely than this are not counted. */
const NEGLIGIBLE: f32 = 1e-3;
/** The start state fades with each step, and processors are slow with the very smallest numbers. */
const LEAST_START: f32 = 1e-24;

/**
 * Forward-backward for the alignment HMM (Vogel et al. 1996), with empty states that remember their position (Och
 * and Ney 2003) and jumps that depend on the word they leave (He 2007). Far jumps fall off geometrically, so they
 * are running sums, and a step takes time linear in the number of states.
 */
export function inferHmm(hmm: Hmm, trellis: Trellis): void {
  fitJumps(hmm, trellis);
  runForward(hmm, trellis);
  runBackward(hmm, trellis);
  const counts = hmm.counts;
  if (counts) countJumps(hmm, trellis, counts);
}

/** The same array, from an index on. */
function from(vectors: Vectors, index: i32): Vectors {
  return changetype<Vectors>(changetype<usize>(vectors) + index * sizeof<v128>());
}

/** Leaves the forward probability of each link in `posteriors`. Each step is scaled by the sum of the last. */
function runForward(hmm: Hmm, trellis: Trellis): void {
  const states = trellis.states;
  const jumps = hmm.jumps;
  const farSums = hmm.farSums;
  const width = states + 1 + 2 * MARGIN;
  const last = MARGIN + states;
  const uniform = uniformJump(trellis);
  const fallOff = all(FALL_OFF);
  clear(hmm.forward, 0, width);
  hmm.forward[MARGIN] = all(1);
  let total = all(1);
  for (let step = 0; step < trellis.steps; step++) {
    const before = from(hmm.forward, step * width);
    const after = from(before, width);
    const emissions = from(trellis.emissions, step * states - MARGIN - 1);
    const posteriors = from(trellis.posteriors, step * states - MARGIN - 1);
    const scale = f32x4.div(all(1), total);
    hmm.scales[step] = scale;
    let far = all(0);
    for (let place = last; place > MARGIN; place--) {
      const origin = place + MARGIN;
      far = add(times(far, fallOff), times(before[origin], jumps[origin * JUMP_KINDS + FAR_BACK]));
      farSums[place] = far;
    }

    const empty = times(trellis.emptyEmissions[step], scale);
    total = f32x4.pmax(times(before[MARGIN], empty), all(LEAST_START));
    clear(after, 0, MARGIN);
    clear(after, last + 1, width);
    after[MARGIN] = total;
    far = all(0);
    for (let place = MARGIN + 1; place <= last; place++) {
      // From one place further on, the jump that lands here is one kind shorter.
      const shift = JUMP_KINDS - 1;
      const origins = from(before, place - MARGIN);
      const landing = from(jumps, (place - MARGIN) * JUMP_KINDS + FAR_ON);
      far = add(times(far, fallOff), times(origins[0], landing[0]));
      let jumped = add(farSums[place], times(origins[1], landing[shift]));
      jumped = add(jumped, add(times(origins[2], landing[2 * shift]), times(origins[3], landing[3 * shift])));
      jumped = add(jumped, add(times(origins[4], landing[4 * shift]), times(origins[5], landing[5 * shift])));
      jumped = add(jumped, add(times(origins[6], landing[6 * shift]), times(origins[7], landing[7 * shift])));
      const linked = times(add(times(add(jumped, far), scale), uniform), emissions[place]);
      const reached = add(linked, times(origins[STAY], empty));
      posteriors[place] = linked;
      after[place] = reached;
      total = add(total, reached);
    }
  }
}

function runBackward(hmm: Hmm, trellis: Trellis): void {
  const states = trellis.states;
  const backward = hmm.backward;
  const arrivals = hmm.arrivals;
  const farSums = hmm.farSums;
  const isCounting = hmm.counts !== null;
  const width = states + 1 + 2 * MARGIN;
  const last = MARGIN + states;
  const fallOff = all(FALL_OFF);
  const anyJump = uniformJump(trellis);
  let likelihood = all(0);
  for (let place = MARGIN; place <= last; place++)
    likelihood = add(likelihood, times(hmm.forward[trellis.steps * width + place], hmm.endings[place]));
  for (let place = MARGIN; place <= last; place++)
    backward[place] = f32x4.div(hmm.endings[place], likelihood);
  clear(arrivals, last + 1, width);

  for (let step = trellis.steps - 1; step >= 0; step--) {
    const forward = from(hmm.forward, step * width);
    const emissions = from(trellis.emissions, step * states - MARGIN - 1);
    const posteriors = from(trellis.posteriors, step * states - MARGIN - 1);
    const scale = hmm.scales[step];
    let linked = all(0);
    let anywhere = all(0);
    let farOn = all(0);
    for (let place = last; place > MARGIN; place--) {
      const posterior = times(posteriors[place], backward[place]);
      const arrival = times(times(backward[place], emissions[place]), scale);
      posteriors[place] = posterior;
      arrivals[place] = arrival;
      linked = add(linked, posterior);
      anywhere = add(anywhere, arrival);
      farOn = add(times(farOn, fallOff), arrivals[place + MARGIN]);
      farSums[place] = farOn;
    }
    farSums[MARGIN] = add(times(farOn, fallOff), arrivals[2 * MARGIN]);
    trellis.emptyPosteriors[step] = f32x4.pmax(all(0), f32x4.sub(all(1), linked));

    const empty = times(trellis.emptyEmissions[step], scale);
    const uniform = times(anywhere, anyJump);
    let farBack = all(0);
    for (let place = MARGIN; place <= last; place++) {
      // Both go by the kind of jump.
      const jumps = from(hmm.jumps, place * JUMP_KINDS);
      const ends = from(arrivals, place - STAY);
      farBack = add(times(farBack, fallOff), ends[FAR_BACK]);
      let jumped = add(times(jumps[FAR_ON], farSums[place]), times(jumps[1], ends[1]));
      jumped = add(jumped, add(times(jumps[2], ends[2]), times(jumps[3], ends[3])));
      jumped = add(jumped, add(times(jumps[4], ends[4]), times(jumps[5], ends[5])));
      jumped = add(jumped, add(times(jumps[6], ends[6]), times(jumps[7], ends[7])));
      jumped = add(jumped, times(jumps[FAR_BACK], farBack));
      backward[place] = add(add(jumped, uniform), times(backward[place], empty));

      if (!isCounting) continue;
      const isLikely = f32x4.ge(times(forward[place], jumped), all(NEGLIGIBLE));
      if (!v128.any_true(isLikely)) continue;
      const here = v128.and(forward[place], isLikely);
      const flows = from(hmm.flows, place * JUMP_KINDS);
      flows[FAR_BACK] = add(flows[FAR_BACK], times(here, farBack));
      flows[FAR_ON] = add(flows[FAR_ON], times(here, farSums[place]));
      for (let kind = FAR_BACK + 1; kind < FAR_ON; kind++)
        flows[kind] = add(flows[kind], times(here, ends[kind]));
    }
  }
}
