// A model holds only the hashes of features, so these must be those of core/tagging/training/context-features.ts.
import { hashPair } from './hash';
import { keep, State, Token } from './sentence';
import { Weights } from './weights';

const BEAM = 3;
const CONTEXT_FEATURES = 14;
const MOST_LABELS = 256;
const CASE_NONE = 0;
const CASE_LOWER = 1;
const STYLE_UPPER = 3;

const scores = memory.data(2 * MOST_LABELS, 16);
const features = memory.data(4 * CONTEXT_FEATURES);
const contenders = memory.data(MOST_LABELS);

@unmanaged
export class LabelModel {
  weights: Weights;
  labelCount: i32;
  /** 16 bits each: a row for each previous label, and a last row for the start of a sentence. */
  transitions: usize;
  /** A label that trails a token's best by more than this is not considered. */
  slack: i32;
  /** With this lead on the words alone, a label is taken for certain. */
  decisiveLead: i32;
}

/** Gives each token its label in the best sequence (Viterbi 1967), keeping only the best few labels of each. */
export function chooseLabels(model: LabelModel, first: Token, length: i32, style: i32, trellis: State): void {
  const labelCount = model.labelCount;
  let previous = trellis;
  previous.choice = labelCount;
  previous.total = 0;
  let alive = 1;
  for (let i = 0; i < length; i++) {
    const current = previous.at(alive);
    const count = findContenders(model, first.at(i), i, style);
    let kept = 0;
    for (let contender = 0; contender < count; contender++) {
      const label = <i32>load<u8>(contenders + contender);
      let origin = previous;
      let total = i64.MIN_VALUE;
      for (let place = 0; place < alive; place++) {
        const state = previous.at(place);
        const through = state.total + load<i16>(model.transitions + 2 * (state.choice * labelCount + label));
        if (through > total) {
          total = through;
          origin = state;
        }
      }
      kept = inline.always(keep(current, kept, BEAM, label, total + load<i16>(scores + 2 * label), origin));
    }
    previous = current;
    alive = kept;
  }
  for (let i = length - 1; i >= 0; i--) {
    first.at(i).label = previous.choice;
    previous = changetype<State>(previous.origin);
  }
}

/** Lists the labels that a token may have, and returns their number. Where there are several, it scores them. */
function findContenders(model: LabelModel, token: Token, position: i32, style: i32): i32 {
  const form = token.form;
  if (form.certainLabel >= 0) {
    store<u8>(contenders, form.certainLabel);
    return 1;
  }
  const width = model.weights.width;
  const farLeft = token.at(-2).form.sums(0, width);
  const left = token.at(-1).form.sums(1, width);
  const own = form.sums(2, width);
  const right = token.at(1).form.sums(3, width);
  const farRight = token.at(2).form.sums(4, width);
  for (let at = 0; at < 2 * width; at += 16) {
    const before = i16x8.add(v128.load(farLeft + at), v128.load(left + at));
    const after = i16x8.add(v128.load(right + at), v128.load(farRight + at));
    v128.store(scores + at, i16x8.add(v128.load(own + at), i16x8.add(before, after)));
  }
  // Joint features cost most of the time, and hardly ever overturn a long lead. Capitals need them.
  if (form.casing <= CASE_LOWER && listWithin(model, model.decisiveLead - 1) === 1) return 1;
  writeContextFeatures(token, position, style);
  model.weights.add(features, CONTEXT_FEATURES, scores);
  return listWithin(model, model.slack);
}

/** Lists the labels that trail the best by at most `gap`, and returns their number. */
function listWithin(model: LabelModel, gap: i32): i32 {
  const labelCount = model.labelCount;
  const lowest = i16x8.splat(i16.MIN_VALUE);
  let most = lowest;
  for (let label = 0; label < labelCount; label += 8) {
    const isLabel = i16x8.lt_s(i16x8(0, 1, 2, 3, 4, 5, 6, 7), i16x8.splat(<i16>(labelCount - label)));
    most = i16x8.max_s(most, v128.bitselect(v128.load(scores + 2 * label), lowest, isLabel));
  }
  most = i16x8.max_s(most, v128.shuffle<i64>(most, most, 1, 0));
  most = i16x8.max_s(most, v128.shuffle<i32>(most, most, 1, 0, 3, 2));
  const best = <i32>max(i16x8.extract_lane_s(most, 0), i16x8.extract_lane_s(most, 1));
  const least = i16x8.splat(<i16>max(best - gap, <i32>i16.MIN_VALUE));
  let count = 0;
  for (let first = 0; first < labelCount; first += 32) {
    let bits = 0;
    for (let i = 0; i < 32; i += 8)
      bits |= i16x8.bitmask(i16x8.ge_s(v128.load(scores + 2 * (first + i)), least)) << i;
    if (labelCount - first < 32) bits &= (1 << (labelCount - first)) - 1;
    for (; bits; bits &= bits - 1) store<u8>(contenders + count++, first + ctz(bits));
  }
  return count;
}

function writeContextFeatures(token: Token, position: i32, style: i32): void {
  const before = token.at(-1).form;
  const here = token.form;
  const after = token.at(1).form;
  const opens = position === 0 || (position === 1 && before.casing === CASE_NONE) ? 1 : 0;
  const casing = (style * 8 + here.casing) * 2 + opens;
  const looksOrdinary = here.casing === CASE_LOWER || style === STYLE_UPPER;
  store<i32>(features, hashPair(1000, casing));
  store<i32>(features, hashPair(1001, (casing * 8 + before.casing) * 8 + after.casing), 4);
  writeJoint(2, casing, here.group);
  writeJoint(3, looksOrdinary ? 0 : here.casing * 2 + opens, here.word);
  writeJoint(4, before.word, here.word);
  writeJoint(5, here.word, after.word);
  writeJoint(6, before.group, here.group);
  writeJoint(7, here.group, after.group);
  writeJoint(8, before.group, after.group);
  writeJoint(9, after.group, token.at(2).form.group);
  writeJoint(10, token.at(-2).form.group, before.group);
  writeJoint(11, before.group, here.ending);
  writeJoint(12, here.word, after.group);
  writeJoint(13, before.group, here.word);
}

function writeJoint(template: i32, first: i32, second: i32): void {
  store<i32>(features + 4 * template, hashPair(hashPair(1000 + template, first), second));
}
