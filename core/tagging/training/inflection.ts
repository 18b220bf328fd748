import type { Bundle, InflectionModel, Label } from '../model.ts';
import { bundleTable } from '../tagger/bundles.ts';
import { InflectionSearch, type LabelledForm } from './inflection-search.ts';
import { randomNumbers, shuffled } from './random.ts';
import { WeightRows } from './weight-rows.ts';

/** `feats` is undefined for a word that does not inflect. */
export type InflectedForm = LabelledForm & { feats: string | undefined };

const EPOCHS = 4;
/** The score by which each right value must win. */
const MARGIN = 25;
/** A rarer bundle is most often a slip of the annotator's. */
const RAREST_SHARE = 1 / 3000;

/** Learns case, number and gender by a structured perceptron, given the right parts of speech. */
export function learnInflection(
  sentences: readonly InflectedForm[][],
  labels: readonly Label[],
): InflectionModel {
  const bundles = bundlesIn(sentences.flat());
  const ids = new Map(bundles.map(({ label, feats }, id) => [`${label} ${feats}`, id]));
  const table = bundleTable(labels, bundles);
  const search = new InflectionSearch(table);
  const rows = new WeightRows(table.width);
  const scores = new Float64Array(table.width);
  const add = rows.add.bind(rows);
  const examples = sentences.map((words) => {
    const steps = search.stepsOf(words);
    return {
      words,
      steps,
      gold: steps.map(({ token }) => ids.get(`${words[token].label} ${words[token].feats}`)),
    };
  });

  const random = randomNumbers();
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (const { words, steps, gold } of shuffled(examples, random)) {
      const guess = search.best(words, steps, add, scores, (step) => {
        for (const column of table.columns[gold[step] ?? -1] ?? []) scores[column] -= MARGIN;
      });
      const truth = gold.map((bundle, i) => bundle ?? guess[i]);
      for (const [i, { features, link }] of steps.entries()) {
        const [right, wrong] = [table.columns[truth[i]], table.columns[guess[i]]];
        for (const some of truth[i] === guess[i] ? [] : features) {
          rows.update(some, without(right, wrong), 1);
          rows.update(some, without(wrong, right), -1);
        }
        if (i === 0) continue;
        // Few features weigh agreement, so each learns faster.
        rows.update(link, [search.agreement(truth[i - 1], truth[i])], 3);
        rows.update(link, [search.agreement(guess[i - 1], guess[i])], -3);
      }
      rows.time++;
    }
  }
  return { bundles, weights: rows.pack() };
}

function without(columns: number[], others: number[]): number[] {
  return columns.filter((column) => !others.includes(column));
}

/** The commonest first. */
function bundlesIn(words: readonly InflectedForm[]): Bundle[] {
  const counted = new Map<string, Bundle & { count: number }>();
  const totals = new Map<number, number>();
  for (const { label, feats } of words) {
    if (feats === undefined) continue;
    const key = `${label} ${feats}`;
    counted.set(key, { label, feats, count: (counted.get(key)?.count ?? 0) + 1 });
    totals.set(label, (totals.get(label) ?? 0) + 1);
  }
  return [...counted.values()]
    .filter(({ label, count }) => count >= RAREST_SHARE * (totals.get(label) ?? 0))
    .sort((a, b) => b.count - a.count)
    .map(({ label, feats }) => ({ label, feats }));
}
