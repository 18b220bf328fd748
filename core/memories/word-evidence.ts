import type { BothSides, Side } from '../alignment/bitext.ts';
import { type Band, cellAt, cellCount, transposed } from './band.ts';
import type { Expectation } from './lexicon.ts';
import type { Shape } from './link.ts';
import type { Text } from './text.ts';

/** However well its words are known, a translation is free in this share of them. */
const FREEDOM = 0.2;
/** The two directions tell the same story, so they are averaged. */
const WEIGHT = 0.5;

/**
 * Per cell and shape, how much more probable the words of the link that starts there are as a translation than
 * by chance, as a logarithm. It is IBM Model 1 (Moore 2002), in which unknown words yield the background.
 */
export function wordEvidence(
  texts: BothSides<Text>,
  expectations: BothSides<Expectation[]>,
  band: Band,
  shapes: readonly Shape[],
): Float32Array {
  const scores = new Float32Array(cellCount(band) * shapes.length);
  for (const side of [0, 1] as Side[]) {
    const { from, to, first, last } = side === 0 ? band : transposed(band);
    const given = texts[side].stems.starts;
    const generated = texts[1 - side];
    const longest = Math.max(...shapes.map((shape) => shape[side]));
    const expected = new Float32Array(generated.stems.words.length);
    const sums = new Float64Array(to[1] - from[1] + 1);
    for (let row = from[0]; row < to[0]; row++) {
      const start = first[row - from[0]];
      const end = Math.min(to[0], row + longest);
      let known = 0;
      for (let next = row + 1; next <= end; next++) {
        const { stems, counts, total } = expectations[side][next - 1];
        for (let i = 0; i < stems.length; i++) expected[stems[i]] += counts[i];
        known += total;
        const tokens = Math.max(
          1,
          known,
          (given[next] - given[row]) * (generated.stems.tokens.length / texts[side].stems.tokens.length || 1),
        );
        const scale = (1 - FREEDOM) / tokens;
        const reach = Math.min(last[next - from[0]], last[row - from[0]] + longest);
        for (let other = start; other < reach; other++)
          sums[other - start + 1] =
            sums[other - start] + logRatio(generated, other, expected, scale, 1 - scale * known);
        for (let shape = 0; shape < shapes.length; shape++) {
          if (shapes[shape][side] !== next - row) continue;
          const size = shapes[shape][1 - side];
          for (let column = start; column <= last[row - from[0]] && column + size <= reach; column++) {
            const cell = side === 0 ? cellAt(band, row, column) : cellAt(band, column, row);
            scores[cell * shapes.length + shape] +=
              WEIGHT * (sums[column + size - start] - sums[column - start]);
          }
        }
      }
      for (let sentence = row; sentence < end; sentence++)
        for (const stem of expectations[side][sentence].stems) expected[stem] = 0;
    }
  }
  return scores;
}

function logRatio(text: Text, sentence: number, expected: Float32Array, scale: number, rest: number): number {
  const { tokens, starts } = text.stems;
  let sum = 0;
  let product = 1;
  for (let at = starts[sentence]; at < starts[sentence + 1]; at++) {
    product *= rest + (scale * expected[tokens[at]]) / text.background[at];
    if (product < 1e200) continue;
    sum += Math.log(product);
    product = 1;
  }
  return sum + Math.log(product);
}
