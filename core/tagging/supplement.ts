// Where a model's sources have share-alike licences that conflict, what came from each is kept in a file of its own.
import type { PackedTable } from './hash-index.ts';
import type { PackedWeights, Supplement, TaggerModel } from './model.ts';

/** The model at work: its own entries take the place of the supplement's, and its weights add to them. */
export function supplemented(model: TaggerModel, supplement: Supplement): TaggerModel {
  return {
    ...model,
    wordClasses: overlaid(supplement.wordClasses, model.wordClasses),
    lemmaRules: overlaid(supplement.lemmaRules, model.lemmaRules),
    weights: supplement.weights ? summed(supplement.weights, model.weights) : model.weights,
  };
}

/** Calls `visit` for each key of two sorted lists, with its place in each, or -1. */
function eachKey(
  first: Uint32Array,
  second: Uint32Array,
  visit: (key: number, i: number, j: number) => void,
): void {
  for (let i = 0, j = 0; i < first.length || j < second.length; ) {
    const inFirst = i < first.length && (j === second.length || first[i] <= second[j]);
    const inSecond = j < second.length && (i === first.length || second[j] <= first[i]);
    visit(inFirst ? first[i] : second[j], inFirst ? i++ : -1, inSecond ? j++ : -1);
  }
}

function overlaid<Value>(under: PackedTable<Value>, over: PackedTable<Value>): PackedTable<Value> {
  const keys = new Uint32Array(under.keys.length + over.keys.length);
  const choices = new Uint16Array(keys.length);
  let size = 0;
  eachKey(under.keys, over.keys, (key, i, j) => {
    keys[size] = key;
    choices[size++] = j < 0 ? under.choices[i] : under.values.length + over.choices[j];
  });
  return {
    keys: keys.subarray(0, size),
    choices: choices.subarray(0, size),
    values: [...under.values, ...over.values],
  };
}

/** A row may then name a label twice, which adds both weights. */
function summed(first: PackedWeights, second: PackedWeights): PackedWeights {
  const keys = new Uint32Array(first.keys.length + second.keys.length);
  const sizes = new Uint8Array(keys.length);
  const labels = new Uint8Array(first.labels.length + second.labels.length);
  const values = new Int8Array(labels.length);
  const read = [0, 0];
  let [row, written] = [0, 0];
  const copy = (from: PackedWeights, side: number, place: number) => {
    for (let left = place < 0 ? 0 : from.sizes[place]; left > 0; left--, sizes[row]++) {
      labels[written] = from.labels[read[side]];
      values[written++] = from.values[read[side]++];
    }
  };
  eachKey(first.keys, second.keys, (key, i, j) => {
    copy(first, 0, i);
    copy(second, 1, j);
    keys[row++] = key;
  });
  return { keys: keys.subarray(0, row), sizes: sizes.subarray(0, row), labels, values };
}
