import type { Label, PackedWeights } from '../model.ts';
import { bestLabels } from './viterbi.ts';
import { AveragedWeights, WeightRows } from './weight-rows.ts';

/** The score by which the right part of speech must win before an example teaches nothing. */
const MARGIN = 50;

/** The structured averaged perceptron (Collins 2002), with a margin. */
export class Perceptron {
  readonly #labels: readonly Label[];
  /** Per label, all labels of its part of speech. They learn together, so finer labels cost no accuracy. */
  readonly #sameUpos: number[][];
  readonly #rows: WeightRows;
  /** Where what each source teaches is to be kept apart: the updates that its sentences caused. */
  readonly #shares: WeightRows[];
  readonly #transitions: AveragedWeights;
  readonly #scores: Float64Array;

  constructor(labels: readonly Label[], sources = 1) {
    this.#shares = Array.from({ length: sources > 1 ? sources : 0 }, () => new WeightRows(labels.length));
    this.#labels = labels;
    this.#sameUpos = labels.map(({ upos }) =>
      labels.flatMap((other, id) => (other.upos === upos ? [id] : [])),
    );
    this.#rows = new WeightRows(labels.length);
    this.#transitions = new AveragedWeights((labels.length + 1) * labels.length);
    this.#scores = new Float64Array(labels.length);
  }

  /** Learns from one sentence, given each token's features and label. */
  learn(features: readonly number[][], gold: readonly number[], source = 0): void {
    const guess = bestLabels(gold.length, this.#transitions.current, this.#scores, (token) =>
      this.#score(features[token], gold[token]),
    );
    const start = this.#labels.length;
    for (let token = 0; token < gold.length; token++) {
      if (guess[token] !== gold[token]) {
        for (const rows of this.#shares.length > 0 ? [this.#rows, this.#shares[source]] : [this.#rows]) {
          for (const feature of features[token]) {
            const row = rows.rowOf(feature);
            this.#reward(rows.weights, row, gold[token], 1);
            this.#reward(rows.weights, row, guess[token], -1);
          }
        }
      }
      if (guess[token] !== gold[token] || guess[token - 1] !== gold[token - 1]) {
        this.#reward(this.#transitions, (gold[token - 1] ?? start) * start, gold[token], 1);
        this.#reward(this.#transitions, (guess[token - 1] ?? start) * start, guess[token], -1);
      }
    }
    for (const rows of [this.#rows, ...this.#shares]) rows.time++;
  }

  /** The weights come as one table for each source. */
  pack(): { weights: PackedWeights[]; transitions: Int16Array } {
    const tables = this.#shares.length > 0 ? this.#shares : [this.#rows];
    const scale = Math.min(...tables.map((rows) => rows.widestScale()));
    const weights = tables.map((rows) => rows.pack(scale));
    const averages = this.#transitions.average(this.#rows.time);
    return { weights, transitions: Int16Array.from(averages, (weight) => Math.round(weight * scale)) };
  }

  #score(features: readonly number[], gold: number): void {
    const scores = this.#scores;
    scores.fill(MARGIN);
    for (const label of this.#sameUpos[gold]) scores[label] = label === gold ? 0 : MARGIN / 3;
    this.#rows.add(features, scores);
  }

  #reward(weights: AveragedWeights, offset: number, label: number, sign: number): void {
    weights.add(offset + label, sign / 2, this.#rows.time);
    for (const other of this.#sameUpos[label]) weights.add(offset + other, sign / 2, this.#rows.time);
  }
}
