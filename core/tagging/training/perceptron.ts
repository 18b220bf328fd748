import type { Label, PackedWeights } from '../model.ts';
import { bestLabels } from '../tagger/viterbi.ts';

/** The score by which the right part of speech must win before an example teaches nothing. */
const MARGIN = 50;
/** Averaged weights smaller than this, in updates, are left out of the model. */
const SMALLEST_WEIGHT = 0.8;

/** Weights, with each update also summed by its time, from which their average follows (Daumé 2006). */
class AveragedWeights {
  current: Float32Array;
  #timed: Float32Array;

  constructor(size: number) {
    this.current = new Float32Array(size);
    this.#timed = new Float32Array(size);
  }

  reserve(size: number): void {
    if (size <= this.current.length) return;
    const [current, timed] = [new Float32Array(2 * size), new Float32Array(2 * size)];
    current.set(this.current);
    timed.set(this.#timed);
    [this.current, this.#timed] = [current, timed];
  }

  add(index: number, amount: number, time: number): void {
    this.current[index] += amount;
    this.#timed[index] += amount * time;
  }

  average(time: number): Float32Array {
    return this.current.map((weight, index) => weight - this.#timed[index] / time);
  }
}

/** The structured averaged perceptron (Collins 2002), with a margin. */
export class Perceptron {
  readonly #labels: readonly Label[];
  /** Per label, all labels of its part of speech. They learn together, so finer labels cost no accuracy. */
  readonly #sameUpos: number[][];
  /** Where each feature's row of weights begins. A feature gets one at its first update. */
  readonly #rows = new Map<number, number>();
  readonly #weights = new AveragedWeights(0);
  readonly #transitions: AveragedWeights;
  readonly #scores: Float64Array;
  #time = 1;

  constructor(labels: readonly Label[]) {
    this.#labels = labels;
    this.#sameUpos = labels.map(({ upos }) =>
      labels.flatMap((other, id) => (other.upos === upos ? [id] : [])),
    );
    this.#transitions = new AveragedWeights((labels.length + 1) * labels.length);
    this.#scores = new Float64Array(labels.length);
  }

  /** Learns from one sentence, given each token's features and label. */
  learn(features: readonly number[][], gold: readonly number[]): void {
    const guess = bestLabels(gold.length, this.#transitions.current, this.#scores, (token) => {
      this.#score(features[token], gold[token]);
      return -1;
    });
    const start = this.#labels.length;
    for (let token = 0; token < gold.length; token++) {
      if (guess[token] !== gold[token]) {
        for (const feature of features[token]) {
          const row = this.#rowOf(feature);
          this.#reward(this.#weights, row, gold[token], 1);
          this.#reward(this.#weights, row, guess[token], -1);
        }
      }
      if (guess[token] !== gold[token] || guess[token - 1] !== gold[token - 1]) {
        this.#reward(this.#transitions, (gold[token - 1] ?? start) * start, gold[token], 1);
        this.#reward(this.#transitions, (guess[token - 1] ?? start) * start, guess[token], -1);
      }
    }
    this.#time++;
  }

  /** The averaged weights, rounded to small integers so that sums are exact and the same on every machine. */
  pack(): { weights: PackedWeights; transitions: Int16Array } {
    const averages = this.#weights.average(this.#time);
    const scale = 127 / averages.reduce((most, weight) => Math.max(most, Math.abs(weight)), 1);
    const keys: number[] = [];
    const sizes: number[] = [];
    const labels: number[] = [];
    const values: number[] = [];
    for (const key of Uint32Array.from(this.#rows.keys()).sort()) {
      const row = this.#rowOf(key | 0);
      const before = values.length;
      for (let label = 0; label < this.#labels.length; label++) {
        const weight = averages[row + label];
        if (Math.abs(weight) < SMALLEST_WEIGHT) continue;
        labels.push(label);
        values.push(Math.round(weight * scale));
      }
      if (values.length === before) continue;
      keys.push(key);
      sizes.push(values.length - before);
    }
    return {
      weights: {
        keys: Uint32Array.from(keys),
        sizes: Uint8Array.from(sizes),
        labels: Uint8Array.from(labels),
        values: Int8Array.from(values),
      },
      transitions: Int16Array.from(this.#transitions.average(this.#time), (weight) =>
        Math.round(weight * scale),
      ),
    };
  }

  #score(features: readonly number[], gold: number): void {
    const scores = this.#scores;
    scores.fill(MARGIN);
    for (const label of this.#sameUpos[gold]) scores[label] = label === gold ? 0 : MARGIN / 3;
    const weights = this.#weights.current;
    const count = scores.length;
    for (const feature of features) {
      const row = this.#rows.get(feature);
      if (row !== undefined)
        for (let label = 0; label < count; label++) scores[label] += weights[row + label];
    }
  }

  #rowOf(feature: number): number {
    let row = this.#rows.get(feature);
    if (row === undefined) {
      row = this.#rows.size * this.#labels.length;
      this.#weights.reserve(row + this.#labels.length);
      this.#rows.set(feature, row);
    }
    return row;
  }

  #reward(weights: AveragedWeights, offset: number, label: number, sign: number): void {
    weights.add(offset + label, sign / 2, this.#time);
    for (const other of this.#sameUpos[label]) weights.add(offset + other, sign / 2, this.#time);
  }
}
