// A model holds only the hashes of these features: any change here needs the same in kernels/tagger/bundles.ts, which
// does this search when tagging, and the models that inflect trained again.
import { hashPair } from '../../hash.ts';
import { type BundleTable, Part } from '../tagger/bundles.ts';
import type { FormTraits } from '../tagger/features.ts';

/** A word whose part of speech is settled. `own` are the features of its form alone. */
export interface LabelledForm {
  traits: FormTraits;
  own: Int32Array;
  label: number;
}

/** One word's part in the search, which is also what training updates. */
export interface Step {
  token: number;
  features: Int32Array[];
  /** Those that weigh its agreement with the step before. */
  link: Int32Array;
}

type Scores = Float64Array;
type AddWeights = (features: Int32Array, scores: Scores) => void;

const BEAM = 5;

/** Chooses the case, number and gender of a sentence's nouns and their modifiers together, so that they agree. */
export class InflectionSearch {
  readonly #table: BundleTable;

  constructor(table: BundleTable) {
    this.#table = table;
  }

  /** The column for how two bundles agree. */
  agreement(first: number, second: number): number {
    const [a, b] = [this.#table.values[first], this.#table.values[second]];
    let column = 0;
    for (let i = 0; i < a.length; i++)
      column = 3 * column + (a[i] < 0 || b[i] < 0 ? 0 : a[i] === b[i] ? 1 : 2);
    return column;
  }

  /** A step for each word that inflects. */
  stepsOf(words: readonly LabelledForm[]): Step[] {
    const steps: Step[] = [];
    let verb = 0;
    for (let token = 0; token < words.length; token++) {
      const { label, own, traits } = words[token];
      if (this.#table.byLabel[label].length > 0) {
        const link = linkFeatures(words, steps.at(-1)?.token, token);
        steps.push({ token, features: [own, this.#contextFeatures(words, token, verb)], link });
      }
      if (this.#table.parts[label] & Part.isVerb) verb = traits.word;
      else if (this.#table.parts[label] & Part.endsClause) verb = 0;
    }
    return steps;
  }

  /** The best bundle for each step (Viterbi 1967). `handicap` changes the scores of a step's columns. */
  best(
    words: readonly LabelledForm[],
    steps: readonly Step[],
    add: AddWeights,
    scores: Scores,
    handicap?: (step: number) => void,
  ): number[] {
    let paths: Path[] = [];
    for (const [i, { token, features, link }] of steps.entries()) {
      scores.fill(0);
      for (const some of features) add(some, scores);
      add(link, scores);
      handicap?.(i);
      const extended = this.#likeliest(words[token].label, scores);
      for (const path of extended) {
        let most = paths.length > 0 ? Number.NEGATIVE_INFINITY : 0;
        for (const before of paths) {
          const through = before.total + scores[this.agreement(before.bundle, path.bundle)];
          if (through > most) [most, path.before] = [through, before];
        }
        path.total += most;
      }
      paths = extended;
    }
    const chosen: number[] = [];
    let path: Path | undefined = paths.sort((a, b) => b.total - a.total)[0];
    for (; path; path = path.before) chosen.push(path.bundle);
    return chosen.reverse();
  }

  #likeliest(label: number, scores: Scores): Path[] {
    const kept: Path[] = [];
    for (const bundle of this.#table.byLabel[label]) {
      const columns = this.#table.columns[bundle];
      let total = 0;
      for (let i = 0; i < columns.length; i++) total += scores[columns[i]];
      if (kept.length === BEAM && total <= kept[BEAM - 1].total) continue;
      let place = Math.min(kept.length, BEAM - 1);
      for (; place > 0 && kept[place - 1].total < total; place--) kept[place] = kept[place - 1];
      kept[place] = { bundle, total, before: undefined };
    }
    return kept;
  }

  /** What governs the word's phrase tells its case, and the phrase's other words its number and gender. */
  #contextFeatures(words: readonly LabelledForm[], token: number, verb: number): Int32Array {
    const partAt = (at: number) => (words[at] ? this.#table.parts[words[at].label] : 0);
    const labelAt = (at: number) => words[at]?.label ?? -1;
    const wordAt = (at: number) => words[at]?.traits.word ?? 0;
    const endingAt = (at: number) => words[at]?.traits.ending ?? 0;
    let [left, right] = [token - 1, token + 1];
    while (partAt(left) & Part.withinPhrase) left--;
    while (partAt(right) & Part.withinPhrase) right++;
    const [label, ending] = [labelAt(token), endingAt(token)];
    const isLexical = (partAt(left) & Part.governs) !== 0;
    const governor = isLexical ? wordAt(left) : labelAt(left);
    const values = [
      label,
      hashPair(label, ending),
      governor,
      wordAt(left),
      hashPair(governor, ending),
      hashPair(hashPair(governor, label), labelAt(left - 1)),
      hashPair(label, labelAt(token - 1)),
      hashPair(label, labelAt(token + 1)),
      hashPair(hashPair(label, labelAt(right)), endingAt(right)),
      hashPair(labelAt(token - 1), endingAt(token - 1)),
      wordAt(token - 1),
      wordAt(token + 1),
      isLexical ? 0 : verb,
      hashPair(governor, verb === 0 ? 0 : 1),
    ];
    const features = new Int32Array(values.length);
    for (let i = 0; i < values.length; i++) features[i] = hashPair(3000 + i, values[i]);
    return features;
  }
}

interface Path {
  bundle: number;
  total: number;
  before: Path | undefined;
}

function linkFeatures(
  words: readonly LabelledForm[],
  previous: number | undefined,
  token: number,
): Int32Array {
  if (previous === undefined) return new Int32Array(0);
  const gap = token - previous;
  const between = gap === 1 ? -1 : gap === 2 ? words[token - 1].label : -2;
  const pair = hashPair(words[previous].label, words[token].label);
  return Int32Array.of(hashPair(3100, between), hashPair(hashPair(3101, between), pair));
}
