import { type BothSides, onBothSides, type Side } from './bitext.ts';
import type { CountTable } from './count-table.ts';
import { LEVELS, RESERVED_FEATURES, START_ROWS, Statistic, TOTAL_ROWS } from './features.ts';
import { groupPositions } from './grouping.ts';
import { type Address, BYTES, kernel, record } from './kernel.ts';
import type { AlignmentShard, LoadedShard } from './shard.ts';

/** At each level, how many links the estimate of the next level is worth. */
const BACK_OFF_COUNTS = [20, 5, 1];
const EMPTY_WORD_SMOOTHING = 0.1;
/** A word that the sample lacked has no translation yet, and with more than this it would stay without one. */
const UNSAMPLED_SMOOTHING = 1e-5;
/** How many jumps the language's habit is worth against a word's own. */
const JUMP_BACK_OFF_COUNT = 8;
/** Jumps depend on a word's longer prefix. */
export const JUMP_LEVEL = 1;
/** Far back, from three words back to three words on, and far on: see kernels/alignment/jumps.ts. */
export const JUMP_KINDS = 9;
const NEXT_WORD = 5;

/** The probabilities that one shard needs. */
export interface Model {
  /** Per word pair: of the target word given the source word, and then the reverse. */
  translations: Address;
  /** By side and word: its probability given the empty word. */
  fromEmptyWord: BothSides<Float32Array>;
  /** Feature by kind of jump. */
  jumps: Float32Array;
}

/** One statistic of one feature. */
type Statistics = (feature: number, statistic: number) => number;

/** The maximisation step. With no counts, words are told apart only by their spelling. */
export function estimateModel(shard: LoadedShard, counts: CountTable): Model {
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

/** The kernel's `BackOff`: a word's feature at each level, the weight of one link at each, and its share of each prefix. */
const STRIDE = 3 * LEVELS - 1;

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
  const ids = new Uint32Array(weights.buffer);
  for (let word = 0; word < occurrences.length; word++) {
    let left = 1;
    for (let level = 0; level < LEVELS; level++) {
      const feature = levels[level][word];
      const weight = left / (statistics(feature, Statistic.links) + BACK_OFF_COUNTS[level]);
      left = weight * BACK_OFF_COUNTS[level];
      ids[word * STRIDE + level] = feature;
      weights[word * STRIDE + LEVELS + level] = weight;
      if (level === 0) continue;
      weights[word * STRIDE + 2 * LEVELS + level - 1] =
        occurrences[word] / Math.max(statistics(feature, Statistic.occurrences), inShard[feature]);
    }
  }
  return weights;
}

function translationProbabilities(shard: LoadedShard, counts: CountTable, statistics: Statistics): Address {
  const { swapRows, estimateRow } = kernel.functions;
  const { keys, ofWord } = shard.features;
  const { sources, rowStarts, size, targets, cognates } = shard.wordPairs;
  const probabilities = kernel.reserve(2 * BYTES.float * size);
  kernel.view(Float32Array, probabilities, 2).fill(0);
  kernel.scoped(() => {
    const [source, target] = onBothSides((side) => kernel.copyIn(backOffWeights(shard, side, statistics)));
    const rows = groupPositions(counts.rows, keys.length);
    const [starts, members] = [kernel.copyIn(rows.starts), kernel.copyIn(rows.members)];
    const table = record({
      rows: 0,
      columns: kernel.copyIn(counts.columns),
      values: kernel.copyIn(counts.values),
    });
    // The links of the current source word and its prefixes, by target feature.
    const links = kernel.zeros(BYTES.float * keys.length);
    const loaded = new Array<number>(LEVELS).fill(TOTAL_ROWS[0]);
    for (let row = 0; row < sources.length; row++) {
      const word = sources[row];
      for (let level = 0; level < LEVELS; level++) {
        const feature = ofWord[0][level][word];
        if (feature !== loaded[level]) swapRows(table, starts, members, loaded[level], feature, links);
        loaded[level] = feature;
      }
      estimateRow(
        source,
        target,
        word,
        targets,
        rowStarts[row],
        rowStarts[row + 1],
        links,
        cognates,
        probabilities,
      );
    }
  });
  return probabilities;
}

function emptyWordProbabilities(
  { features }: AlignmentShard,
  side: Side,
  statistics: Statistics,
): Float32Array {
  const words = features.ofWord[side][0];
  const total = statistics(TOTAL_ROWS[side], Statistic.unlinked) + EMPTY_WORD_SMOOTHING * words.length;
  const probabilities = new Float32Array(words.length);
  for (let word = 0; word < words.length; word++) {
    const isSeen = statistics(words[word], Statistic.occurrences) > 0;
    const smoothing = isSeen ? EMPTY_WORD_SMOOTHING : UNSAMPLED_SMOOTHING;
    probabilities[word] = (statistics(words[word], Statistic.unlinked) + smoothing) / total;
  }
  return probabilities;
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
