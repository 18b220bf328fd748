// A model holds only the hashes of features, so these must be those of core/tagging/training/inflection-search.ts.
import { hashPair } from './hash';
import { keep, State, Token } from './sentence';
import { Weights } from './weights';

const BEAM = 5;
const CONTEXT_FEATURES = 14;
const LINK_FEATURES = 2;
const AGREEING_FEATURES = 3;
/** The row of a form's sums that follows those of the window. */
const INFLECTION_ROW = 5;

// The bits of a label's part in a phrase, as core/tagging/tagger/bundles.ts gives them.
const WITHIN_PHRASE = 1;
const GOVERNS = 2;
const IS_VERB = 4;
const ENDS_CLAUSE = 8;

const scores = memory.data(2 * 256, 16);
const features = memory.data(4 * (CONTEXT_FEATURES + LINK_FEATURES));

/** Its tables are of 32-bit numbers. */
@unmanaged
export class BundleModel {
  weights: Weights;
  /** The width of a form's rows for labels. */
  labelWidth: i32;
  /** By label, its part in a phrase. */
  parts: usize;
  /** By label, where its bundles begin in `choices`, followed by where the last one's end. */
  firstChoices: usize;
  /** For each bundle in turn: its number, how many columns it has, and those. */
  choices: usize;
  /** By bundle, its case, number and gender, each -1 if it has none. */
  values: usize;

  has(token: Token, part: i32): bool {
    return token.label >= 0 && (item(this.parts, token.label) & part) !== 0;
  }

  inflects(token: Token): bool {
    return item(this.firstChoices, token.label + 1) > item(this.firstChoices, token.label);
  }

  /** The column for how two bundles agree. */
  agreement(first: i32, second: i32): i32 {
    let column = 0;
    for (let i = 0; i < AGREEING_FEATURES; i++) {
      const one = item(this.values, AGREEING_FEATURES * first + i);
      const other = item(this.values, AGREEING_FEATURES * second + i);
      column = 3 * column + select(0, select(1, 2, one === other), (one | other) < 0);
    }
    return column;
  }
}

function item(table: usize, index: i32): i32 {
  return load<i32>(table + 4 * index);
}

function scoreOf(column: i32): i32 {
  return load<i16>(scores + 2 * column);
}

/** Gives each labelled token that inflects its bundle in the best sequence, and any other -1. */
export function chooseBundles(model: BundleModel, first: Token, length: i32, trellis: State): void {
  let previous = trellis;
  let alive = 0;
  let last = -1;
  let verb = 0;
  for (let i = 0; i < length; i++) {
    const token = first.at(i);
    if (model.inflects(token)) {
      const current = previous.at(alive);
      score(model, token, last < 0 ? 0 : i - last, verb);
      const kept = keepLikeliest(model, token.label, current);
      for (let place = 0; alive > 0 && place < kept; place++) link(model, current.at(place), previous, alive);
      previous = current;
      alive = kept;
      last = i;
    }
    if (model.has(token, IS_VERB)) verb = token.form.word;
    else if (model.has(token, ENDS_CLAUSE)) verb = 0;
  }
  let best = previous;
  for (let place = 1; place < alive; place++)
    if (previous.at(place).total > best.total) best = previous.at(place);
  for (let i = length - 1; i >= 0; i--) {
    const inflects = model.inflects(first.at(i));
    first.at(i).bundle = inflects ? best.choice : -1;
    if (inflects) best = changetype<State>(best.origin);
  }
}

function keepLikeliest(model: BundleModel, label: i32, states: State): i32 {
  const choices = model.choices;
  const end = item(model.firstChoices, label + 1);
  let kept = 0;
  for (let at = item(model.firstChoices, label); at < end; ) {
    const bundle = item(choices, at++);
    let total = 0;
    for (let left = item(choices, at++); left > 0; left--) total += scoreOf(item(choices, at++));
    kept = inline.always(keep(states, kept, BEAM, bundle, total, null));
  }
  return kept;
}

function link(model: BundleModel, state: State, previous: State, alive: i32): void {
  let most = i64.MIN_VALUE;
  for (let place = 0; place < alive; place++) {
    const before = previous.at(place);
    const through = before.total + scoreOf(model.agreement(before.choice, state.choice));
    if (through > most) {
      most = through;
      state.origin = before;
    }
  }
  state.total += most;
}

/** `gap` is the distance to the last token that inflects, or 0. */
function score(model: BundleModel, token: Token, gap: i32, verb: i32): void {
  const own = token.form.sums(INFLECTION_ROW, model.labelWidth);
  for (let at = 0; at < 2 * model.weights.width; at += 16) v128.store(scores + at, v128.load(own + at));
  writeContextFeatures(model, token, verb);
  if (gap > 0) {
    const between = gap === 1 ? -1 : gap === 2 ? token.at(-1).label : -2;
    const pair = hashPair(token.at(-gap).label, token.label);
    store<i32>(features, hashPair(3100, between), 4 * CONTEXT_FEATURES);
    store<i32>(features, hashPair(hashPair(3101, between), pair), 4 * CONTEXT_FEATURES + 4);
  }
  model.weights.add(features, CONTEXT_FEATURES + (gap > 0 ? LINK_FEATURES : 0), scores);
}

function writeContextFeatures(model: BundleModel, token: Token, verb: i32): void {
  const before = token.at(-1);
  const after = token.at(1);
  let left = before;
  let right = after;
  while (model.has(left, WITHIN_PHRASE)) left = left.at(-1);
  while (model.has(right, WITHIN_PHRASE)) right = right.at(1);
  const label = token.label;
  const ending = token.form.ending;
  const isLexical = model.has(left, GOVERNS);
  const governor = isLexical ? wordOf(left) : left.label;
  write(0, label);
  write(1, hashPair(label, ending));
  write(2, governor);
  write(3, wordOf(left));
  write(4, hashPair(governor, ending));
  write(5, hashPair(hashPair(governor, label), left.at(-1).label));
  write(6, hashPair(label, before.label));
  write(7, hashPair(label, after.label));
  write(8, hashPair(hashPair(label, right.label), endingOf(right)));
  write(9, hashPair(before.label, endingOf(before)));
  write(10, wordOf(before));
  write(11, wordOf(after));
  write(12, isLexical ? 0 : verb);
  write(13, hashPair(governor, verb === 0 ? 0 : 1));
}

function write(template: i32, value: i32): void {
  store<i32>(features + 4 * template, hashPair(3000 + template, value));
}

function wordOf(token: Token): i32 {
  return token.label < 0 ? 0 : token.form.word;
}

function endingOf(token: Token): i32 {
  return token.label < 0 ? 0 : token.form.ending;
}
