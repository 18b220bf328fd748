import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Hmm, JUMP_KINDS } from '../../../core/alignment/hmm.ts';
import { Trellis } from '../../../core/alignment/trellis.ts';
import { hashPair } from '../../../core/hash.ts';

function randomTrellis(states, steps, seed) {
  let drawn = 0;
  const random = () => 0.01 + (hashPair(seed, drawn++) >>> 0) / 2 ** 32;
  const trellis = Object.assign(new Trellis(Math.max(states, steps)), { states, steps });
  for (const numbers of [trellis.emissions, trellis.emptyEmissions]) numbers.set(numbers.map(random));
  trellis.jumpRows.set([...trellis.jumpRows.keys()]);
  return { trellis, jumps: Float32Array.from({ length: (states + 1) * JUMP_KINDS }, random) };
}

const kindOf = (jump) => Math.max(-4, Math.min(4, jump)) + 4;

/** Sums over every alignment, one by one. Position 0 is the start, and `states + 1` the end. */
function enumerate({ states, steps, emissions, emptyEmissions }, jumps) {
  const weight = (from, to) => {
    const beyond = Math.abs(to - from) - 4;
    return jumps[from * JUMP_KINDS + kindOf(to - from)] * (beyond < 0 ? 1 : 0.2 * 0.8 ** beyond);
  };
  function learned(from, to) {
    let total = 0;
    for (let other = 1; other <= states + 1; other++) total += weight(from, other);
    return (0.8 * 0.96 * weight(from, to)) / total;
  }
  const transition = (from, to) => learned(from, to) + (0.8 * 0.04) / states;

  const posteriors = new Float64Array(states * steps);
  const counts = new Float64Array(jumps.length);
  let total = 0;
  function extend(step, from, probability, path) {
    if (step < steps) {
      extend(step + 1, from, probability * 0.2 * emptyEmissions[step], path);
      for (let to = 1; to <= states; to++) {
        const cell = step * states + to - 1;
        extend(step + 1, to, probability * transition(from, to) * emissions[cell], [
          ...path,
          [cell, from, to],
        ]);
      }
      return;
    }
    const whole = probability * transition(from, states + 1);
    total += whole;
    for (const [cell, from, to] of path) {
      posteriors[cell] += whole;
      counts[from * JUMP_KINDS + kindOf(to - from)] += (whole * learned(from, to)) / transition(from, to);
    }
  }
  extend(0, 0, 1, []);
  return { posteriors: posteriors.map((sum) => sum / total), counts: counts.map((sum) => sum / total) };
}

test('running sums give what summing over every alignment gives', () => {
  const hmm = new Hmm(12);
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 12 }),
      fc.integer({ min: 1, max: 3 }),
      fc.nat(),
      (states, steps, seed) => {
        const { trellis, jumps } = randomTrellis(states, steps, seed);
        const expected = enumerate(trellis, jumps);
        const counts = new Float64Array(jumps.length);
        hmm.infer(trellis, jumps, counts);
        for (const [cell, posterior] of expected.posteriors.entries())
          expect(trellis.posteriors[cell]).toBeCloseTo(posterior, 9);
        for (const [i, count] of expected.counts.entries()) expect(counts[i]).toBeCloseTo(count, 2);
      },
    ),
    { seed: 1, numRuns: 40 },
  );
});

test('the longest sentences do not underflow', () => {
  const { trellis, jumps } = randomTrellis(1000, 1000, 1);
  trellis.emissions.set(trellis.emissions.map((emission) => emission * 1e-12));
  trellis.emptyEmissions.fill(1e-14);
  new Hmm(1000).infer(trellis, jumps);
  for (const step of [0, 500, 999]) {
    const linked = trellis.posteriors.subarray(step * 1000, (step + 1) * 1000).reduce((a, b) => a + b);
    expect(linked).toBeGreaterThan(0.9);
    expect(linked).toBeLessThanOrEqual(1 + 1e-9);
  }
});
