import { type BothSides, onBothSides, type Side } from './bitext.ts';
import type { CountTable } from './count-table.ts';
import { LEVELS, RESERVED_FEATURES, START_ROWS, Statistic, TOTAL_ROWS } from './features.ts';
import { groupPositions } from './grouping.ts';
import { JUMP_KINDS, NEXT_WORD } from './hmm.ts';
import type { AlignmentShard } from './shard.ts';

/** At each level, how many links the estimate of the next level is worth. The last backs off to `UNSEEN`. */
const BACK_OFF_COUNTS = [20, 5, 1];
const UNSEEN = 1e-4;
const EMPTY_WORD_SMOOTHING = 0.1;
/** A word that the sample lacked has no translation yet, and with more than this it would stay without one. */
const UNSAMPLED_SMOOTHING = 1e-5;
/** How many jumps the language's habit is worth against a word's own. */
const JUMP_BACK_OFF_COUNT = 8;
/** Jumps depend on a word's longer prefix. */
export const JUMP_LEVEL = 1;

/** The probabilities that one shard needs. */
export interface Model {
  /** Per word pair: of the target word given the source word, and then the reverse. */
  translations: Float32Array;
  /** By side and word: its probability given the empty word. */
  fromEmptyWord: BothSides<Float32Array>;
  /** Feature by kind of jump. */
  jumps: Float32Array;
}

/** One statistic of one feature. */
type Statistics = (feature: number, statistic: number) => number;

/** The maximisation step. With no counts, words are told apart only by their spelling. */
export function estimateModel(shard: AlignmentShard, counts: CountTable): Model {
  const { rows, columns, values } = counts;
  const dense = new Float32Array(shard.features.keys.length * RESERVED_FEATURES);
  for (let i = 0; i < rows.length; i++)
    if (columns[i] < RESERVED_FEATURES) dense[rows[i] * RESERVED_FEATURES + columns[i]] = values[i];
  const statistics: Statistics = (feature, statistic) => dense[feature * RESERVED_FEATURES + statistic];
  return {
    translations: translationProbabilities(shard, counts, statistics),
    fromEmptyWord: onBothSides((side) => emptyWordProbabilities(shard, side, statistics)),
    jumps: jumpProbabilities(shard, statistics),
  };
}

/** Per word, these numbers: for each level the weight of one link, then for each level the word's share. */
const STRIDE = 2 * LEVELS;

/**
 * Backing off is linear in the counts. At each level a link has a weight that depends on the given word, and goes
 * to the generated word in proportion to its share of its prefix's occurrences.
 */
function backOffWeights(
  { features, frequencies }: AlignmentShard,
  side: Side,
  statistics: Statistics,
): Float32Array {
  const levels = features.ofWord[side];
  // Counts from a sample lack some of the shard's words.
  const occurrences = levels[0].map((feature, word) =>
    Math.max(statistics(feature, Statistic.occurrences), frequencies[side][word]),
  );
  const inShard = new Float64Array(features.keys.length);
  for (const level of levels)
    for (let word = 0; word < level.length; word++) inShard[level[word]] += occurrences[word];

  const weights = new Float32Array(occurrences.length * STRIDE);
  for (let word = 0; word < occurrences.length; word++) {
    let left = 1;
    for (let level = 0; level < LEVELS; level++) {
      const feature = levels[level][word];
      const weight = left / (statistics(feature, Statistic.links) + BACK_OFF_COUNTS[level]);
      left = weight * BACK_OFF_COUNTS[level];
      weights[word * STRIDE + level] = weight;
      weights[word * STRIDE + LEVELS + level] =
        occurrences[word] / Math.max(statistics(feature, Statistic.occurrences), inShard[feature]);
    }
  }
  return weights;
}

function translationProbabilities(
  shard: AlignmentShard,
  counts: CountTable,
  statistics: Statistics,
): Float32Array {
  const { features, cognates } = shard;
  const { sources, rowStarts, targets } = shard.wordPairs;
  const [source, target] = onBothSides((side) => backOffWeights(shard, side, statistics));
  const [words, stems, roots] = features.ofWord[1];
  const { starts, members } = groupPositions(counts.rows, features.keys.length);

  // The links of the current source word and its prefixes, by target feature.
  const links = new Float32Array(features.keys.length);
  const loaded = new Array<number>(LEVELS).fill(TOTAL_ROWS[0]);
  function load(level: number, feature: number): void {
    if (loaded[level] === feature) return;
    for (let i = starts[loaded[level]]; i < starts[loaded[level] + 1]; i++)
      links[counts.columns[members[i]]] = 0;
    for (let i = starts[feature]; i < starts[feature + 1]; i++)
      links[counts.columns[members[i]]] = counts.values[members[i]];
    loaded[level] = feature;
  }

  const probabilities = new Float32Array(2 * targets.length);
  for (let row = 0; row < sources.length; row++) {
    for (let level = 0; level < LEVELS; level++) load(level, features.ofWord[0][level][sources[row]]);
    const s = sources[row] * STRIDE;
    for (let pair = rowStarts[row]; pair < rowStarts[row + 1]; pair++) {
      const other = targets[pair];
      const t = other * STRIDE;
      const word = links[words[other]] + cognates[pair];
      const stem = links[stems[other]] + cognates[pair];
      const root = links[roots[other]] + cognates[pair] + UNSEEN;
      probabilities[2 * pair] =
        word * source[s] +
        stem * source[s + 1] * target[t + LEVELS + 1] +
        root * source[s + 2] * target[t + LEVELS + 2];
      probabilities[2 * pair + 1] =
        word * target[t] +
        stem * target[t + 1] * source[s + LEVELS + 1] +
        root * target[t + 2] * source[s + LEVELS + 2];
    }
  }
  return probabilities;
}

function emptyWordProbabilities(
  { features }: AlignmentShard,
  side: Side,
  statistics: Statistics,
): Float32Array {
  const words = features.ofWord[side][0];
  const total = statistics(TOTAL_ROWS[side], Statistic.unlinked) + EMPTY_WORD_SMOOTHING * words.length;
  return Float32Array.from(words, (word) => {
    const isSeen = statistics(word, Statistic.occurrences) > 0;
    return (
      (statistics(word, Statistic.unlinked) + (isSeen ? EMPTY_WORD_SMOOTHING : UNSAMPLED_SMOOTHING)) / total
    );
  });
}

function jumpProbabilities({ features }: AlignmentShard, statistics: Statistics): Float32Array {
  const probabilities = new Float32Array(features.keys.length * JUMP_KINDS);
  function smooth(feature: number, prior: ArrayLike<number>, priorCount: number): void {
    let total = priorCount;
    for (let kind = 0; kind < JUMP_KINDS; kind++) total += statistics(feature, Statistic.firstJump + kind);
    for (let kind = 0; kind < JUMP_KINDS; kind++) {
      const count = statistics(feature, Statistic.firstJump + kind) + priorCount * prior[kind];
      probabilities[feature * JUMP_KINDS + kind] = count / total;
    }
  }

  const initial = Array.from(
    { length: JUMP_KINDS },
    (_, kind) => (kind === NEXT_WORD ? 4 : 1) / (JUMP_KINDS + 3),
  );
  for (const side of [0, 1]) {
    smooth(TOTAL_ROWS[side], initial, JUMP_BACK_OFF_COUNT);
    const habit = probabilities.slice(TOTAL_ROWS[side] * JUMP_KINDS, (TOTAL_ROWS[side] + 1) * JUMP_KINDS);
    smooth(START_ROWS[side], habit, JUMP_BACK_OFF_COUNT);
    for (const feature of features.ofWord[side][JUMP_LEVEL]) smooth(feature, habit, JUMP_BACK_OFF_COUNT);
  }
  return probabilities;
}
