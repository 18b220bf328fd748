import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bitextOf } from '../../../core/alignment/bitext.ts';
import { expectationsOf } from '../../../core/alignment/expectation.ts';
import { START_ROWS } from '../../../core/alignment/features.ts';
import { kernel } from '../../../core/alignment/kernel.ts';
import { JUMP_KINDS, JUMP_LEVEL } from '../../../core/alignment/model.ts';
import { prepareShard, withLoadedShard } from '../../../core/alignment/shard.ts';
import { alignWhole } from '../../../core/alignment/training.ts';
import { hashPair } from '../../../core/hash.ts';

const upTo = (length) => Array.from({ length }, (_, i) => i);

/** No word comes twice, so a token's number is its word's, and each cell is a word pair of its own. */
const bitextOfSizes = (sizes) =>
  bitextOf(sizes.map((lengths, pair) => lengths.map((length) => upTo(length).map((i) => `${pair}.${i}`))));

/** What the kernel expects of a random model, and what enumeration does. */
function bothWays(shard, seed) {
  let drawn = 0;
  const random = (length) => Float32Array.from({ length }, () => 0.01 + hashPair(seed, drawn++) / 2 ** 32);
  const { bitext, features, wordPairs } = shard;
  const translations = random(2 * wordPairs.size).fill(0, 0, 2);
  const fromEmptyWord = bitext.map(({ words }) => random(words.length));
  const jumps = random(features.keys.length * JUMP_KINDS);
  const model = { translations: kernel.copyIn(translations), fromEmptyWord, jumps };
  const found = expectationsOf(shard, model, 'hmm', 0);

  const links = new Float64Array(wordPairs.size);
  const jumpCounts = new Float64Array(jumps.length);
  for (const pair of upTo(bitext[0].starts.length - 1)) {
    const words = bitext.map(({ tokens, starts }) => [...tokens.subarray(starts[pair], starts[pair + 1])]);
    const wordPair = (i, j) => wordPairs.rowStarts[wordPairs.sources.indexOf(words[0][i])] + j;
    const [forward, reverse] = [0, 1].map((side) => {
      const [given, generated] = [words[side], words[1 - side]];
      const rows = [START_ROWS[side], ...given.map((word) => features.ofWord[side][JUMP_LEVEL][word])];
      const places = rows.flatMap((row) => upTo(JUMP_KINDS).map((kind) => row * JUMP_KINDS + kind));
      const { posteriors, counts } = enumerate(
        {
          states: given.length,
          steps: generated.length,
          emissions: generated.flatMap((_, step) =>
            given.map(
              (_, state) => translations[side ? 2 * wordPair(step, state) + 1 : 2 * wordPair(state, step)],
            ),
          ),
          emptyEmissions: generated.map((word) => fromEmptyWord[1 - side][word]),
        },
        places.map((place) => jumps[place]),
      );
      for (const [i, place] of places.entries()) jumpCounts[place] += counts[i];
      return posteriors;
    });
    const [height, width] = words.map(({ length }) => length);
    for (const i of upTo(height))
      for (const j of upTo(width)) links[wordPair(i, j)] = forward[j * height + i] * reverse[i * width + j];
  }
  return [
    { links: kernel.view(Float32Array, found.links, wordPairs.size).slice(), jumps: found.jumps },
    { links, jumps: jumpCounts },
  ];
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

test('running sums give what summing over every alignment gives, whatever else is in the batch', () => {
  const sizes = fc
    .tuple(fc.integer({ min: 0, max: 8 }), fc.integer({ min: 0, max: 2 }), fc.boolean())
    .map(([long, short, isTurned]) => (isTurned ? [short, long] : [long, short]));
  fc.assert(
    fc.property(fc.array(sizes, { minLength: 1, maxLength: 6 }), fc.nat(), (pairs, seed) => {
      const shard = prepareShard(bitextOfSizes(pairs));
      const [found, expected] = withLoadedShard(shard, (loaded) => bothWays(loaded, seed));
      const farthest = (field) =>
        Math.max(...expected[field].map((count, i) => Math.abs(count - found[field][i])));
      expect(farthest('links')).toBeLessThan(1e-5);
      // Unlikely jumps are not counted.
      expect(farthest('jumps')).toBeLessThan(1e-2);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('the longest sentences do not underflow', () => {
  const words = upTo(1000).map((i) => `${hashPair(1, i)}`);
  const { sources, targets } = alignWhole(bitextOf([[words, words]]), { isSample: true });
  expect([[...sources], [...targets]]).toEqual([upTo(1000), upTo(1000)]);
});

test('links do not depend on what the kernel worked on before', () => {
  const bitext = bitextOfSizes([
    [3, 9],
    [7, 2],
    [0, 4],
    [12, 12],
    [5, 0],
  ]);
  const first = alignWhole(bitext);
  kernel.scoped(() => kernel.view(Uint8Array, kernel.reserve(2 ** 20), 2 ** 20).fill(255));
  expect(alignWhole(bitext)).toEqual(first);
});
