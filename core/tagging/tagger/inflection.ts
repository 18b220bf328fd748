// A model holds only the hashes of these features: any change here needs the models that inflect trained again.
import { hashPair } from '../../hash.ts';
import type { Bundle, InflectionModel, Label } from '../model.ts';
import type { FormTraits } from './features.ts';
import { FeatureWeights } from './weights.ts';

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

type Scores = Int32Array | Float64Array;
export type AddWeights = (features: Int32Array, scores: Scores) => void;

const AGREEING = ['Case', 'Number', 'Gender'];
/** Each of those agrees, differs or is missing. These are the first columns of the weights. */
const AGREEMENTS = 3 ** AGREEING.length;
const MOST_COLUMNS = 255;
const BEAM = 5;
const WITHIN_PHRASE = new Set(['ADJ', 'DET', 'ADV', 'NUM']);

/**
 * Chooses the case, number and gender of a sentence's nouns and their modifiers together, so that they agree.
 * A bundle scores the sum of its values' weights, so that the rare ones learn from the common ones.
 */
export class InflectionSearch {
  readonly width: number;
  /** Per bundle, the columns of its values and of some pairs of them. */
  readonly columns: number[][];
  readonly #labels: readonly Label[];
  readonly #byLabel: number[][];
  readonly #values: number[][];

  constructor(labels: readonly Label[], bundles: readonly Bundle[]) {
    const ids = new Map<string, number>();
    const idOf = (name: string) => ids.get(name) ?? ids.set(name, ids.size).size - 1;
    const named = bundles.map(({ feats }) =>
      AGREEING.map((name) => feats.split('|').find((value) => value.startsWith(`${name}=`)) ?? `no ${name}`),
    );
    this.#values = named.map((values) => values.map((value) => (value.startsWith('no ') ? -1 : idOf(value))));
    const singles = bundles.map(({ feats }, i) => [...new Set([...named[i], ...feats.split('|')])].map(idOf));
    this.columns = named.map(([kase, number, gender], i) =>
      [...singles[i], idOf(kase + number), idOf(number + gender), idOf(kase + number + gender)]
        .map((id) => AGREEMENTS + id)
        .filter((column) => column < MOST_COLUMNS),
    );
    this.width = Math.min(AGREEMENTS + ids.size, MOST_COLUMNS);
    this.#labels = labels;
    this.#byLabel = labels.map((_, id) => bundles.flatMap(({ label }, i) => (label === id ? [i] : [])));
  }

  /** The column for how two bundles agree. */
  agreement(first: number, second: number): number {
    const [a, b] = [this.#values[first], this.#values[second]];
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
      if (this.#byLabel[label].length > 0) {
        const link = linkFeatures(words, steps.at(-1)?.token, token);
        steps.push({ token, features: [own, this.#contextFeatures(words, token, verb)], link });
      }
      const { upos } = this.#labels[label];
      if (upos === 'VERB' || upos === 'AUX') verb = traits.word;
      else if (upos === 'SCONJ' || upos === 'PUNCT') verb = 0;
    }
    return steps;
  }

  /** The best bundle for each step (Viterbi 1967). In training, `handicap` changes the scores of a step's columns. */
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
    for (const bundle of this.#byLabel[label]) {
      const columns = this.columns[bundle];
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
    const uposAt = (at: number) => (words[at] ? this.#labels[words[at].label].upos : undefined);
    const labelAt = (at: number) => words[at]?.label ?? -1;
    const wordAt = (at: number) => words[at]?.traits.word ?? 0;
    const endingAt = (at: number) => words[at]?.traits.ending ?? 0;
    let [left, right] = [token - 1, token + 1];
    while (WITHIN_PHRASE.has(uposAt(left) ?? '')) left--;
    while (WITHIN_PHRASE.has(uposAt(right) ?? '')) right++;
    const [label, ending] = [labelAt(token), endingAt(token)];
    const isLexical = uposAt(left) === 'ADP' || uposAt(left) === 'PUNCT';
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

/** Gives each word's bundle, or -1 if it does not inflect. */
export type Inflect = (words: readonly LabelledForm[]) => number[];

export function inflector(labels: readonly Label[], model: InflectionModel): Inflect {
  const search = new InflectionSearch(labels, model.bundles);
  const weights = new FeatureWeights(model.weights);
  const add = weights.add.bind(weights);
  const scores = new Int32Array(search.width);
  return (words) => {
    const steps = search.stepsOf(words);
    const bundles = words.map(() => -1);
    for (const [i, bundle] of search.best(words, steps, add, scores).entries())
      bundles[steps[i].token] = bundle;
    return bundles;
  };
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
