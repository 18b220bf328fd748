import type { BothSides, Side } from '../alignment/bitext.ts';
import { type Band, cellCount, transposed } from './band.ts';
import type { Expectation } from './lexicon.ts';
import type { Shape } from './link.ts';
import type { Text } from './text.ts';

/** However well its words are known, a translation is free in this share of them. */
const FREEDOM = 0.2;
/** The two directions tell the same story, so they are averaged. */
const WEIGHT = 0.5;

/** IBM Model 1 (Moore 2002) of what a run of sentences is translated by. Unknown words yield the background. */
class RunModel {
  readonly #generated: Text;
  readonly #expected: Float32Array;
  readonly #run: Expectation[] = [];
  #known = 0;
  #scale = 0;

  constructor(generated: Text) {
    this.#generated = generated;
    this.#expected = new Float32Array(generated.stems.words.length);
  }

  /** Adds a sentence to the run, whose translation will then have about so many tokens. */
  extend(expectation: Expectation, tokens: number): void {
    const { stems, counts, total } = expectation;
    for (let i = 0; i < stems.length; i++) this.#expected[stems[i]] += counts[i];
    this.#run.push(expectation);
    this.#known += total;
    this.#scale = (1 - FREEDOM) / Math.max(1, this.#known, tokens);
  }

  clear(): void {
    for (const { stems } of this.#run.splice(0))
      for (let i = 0; i < stems.length; i++) this.#expected[stems[i]] = 0;
    this.#known = 0;
  }

  /** Fills `sums` with the running total of the log-likelihood ratios of some sentences. */
  accumulate(sums: Float64Array, from: number, to: number): void {
    const { stems, background } = this.#generated;
    const { tokens, starts } = stems;
    const [expected, scale, rest] = [this.#expected, this.#scale, 1 - this.#scale * this.#known];
    let sum = 0;
    for (let sentence = from; sentence < to; sentence++) {
      let product = 1;
      for (let at = starts[sentence], end = starts[sentence + 1]; at < end; at++) {
        product *= rest + (scale * expected[tokens[at]]) / background[at];
        if (product < 1e200) continue;
        sum += Math.log(product);
        product = 1;
      }
      sum += Math.log(product);
      sums[sentence - from + 1] = sum;
    }
  }
}

/** Adds the evidence of one side's words being translated by the other's. */
function addDirection(
  scores: Float32Array,
  [given, generated]: Text[],
  expectations: Expectation[],
  { band, shapes, side }: { band: Band; shapes: readonly Shape[]; side: Side },
): void {
  const { from, to, first, last } = side === 0 ? band : transposed(band);
  const { starts, tokens } = given.stems;
  const tokenRatio = generated.stems.tokens.length / Math.max(1, tokens.length);
  const longest = Math.max(...shapes.map((shape) => shape[side]));
  const shapesBySize = Array.from({ length: longest + 1 }, (_, size) =>
    shapes.flatMap((shape, index) => (shape[side] === size ? { index, width: shape[1 - side] } : [])),
  );
  const [cells, firstColumns, top] = [band.cells, band.first, band.from[0]];
  const model = new RunModel(generated);
  const sums = new Float64Array(to[1] - from[1] + 1);
  for (let row = from[0]; row < to[0]; row++) {
    const [start, end] = [first[row - from[0]], last[row - from[0]]];
    for (let next = row + 1; next <= Math.min(to[0], row + longest); next++) {
      const ofSize = shapesBySize[next - row];
      const reach = Math.min(last[next - from[0]], end + ofSize[ofSize.length - 1].width);
      model.extend(expectations[next - 1], (starts[next] - starts[row]) * tokenRatio);
      model.accumulate(sums, start, reach);
      for (let column = start; column <= end; column++) {
        const source = (side === 0 ? row : column) - top;
        const cell = cells[source] + (side === 0 ? column : row) - firstColumns[source];
        for (let i = 0; i < ofSize.length && column + ofSize[i].width <= reach; i++)
          scores[cell * shapes.length + ofSize[i].index] +=
            WEIGHT * (sums[column + ofSize[i].width - start] - sums[column - start]);
      }
    }
    model.clear();
  }
}

/**
 * Per cell and shape, how much more probable the words of the link that starts there are as a translation than
 * by chance, as a logarithm. The shapes come from the small to the large.
 */
export function wordEvidence(
  texts: BothSides<Text>,
  expectations: BothSides<Expectation[]>,
  band: Band,
  shapes: readonly Shape[],
): Float32Array {
  const scores = new Float32Array(cellCount(band) * shapes.length);
  for (const side of [0, 1] as const)
    addDirection(scores, [texts[side], texts[1 - side]], expectations[side], { band, shapes, side });
  return scores;
}
