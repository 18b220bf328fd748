import { type BothSides, onBothSides, pairCount, type Side } from './bitext.ts';
import { type CountTable, CountTableBuilder } from './count-table.ts';
import { LEVELS, RESERVED_FEATURES, START_ROWS, Statistic, TOTAL_ROWS } from './features.ts';
import { JUMP_KINDS } from './hmm.ts';
import { Inference, type ModelKind } from './inference.ts';
import { JUMP_LEVEL, type Model } from './model.ts';
import type { AlignmentShard } from './shard.ts';

/** Most cells count for less than this share of the least count, and passing over them saves a write for each. */
const NEGLIGIBLE_SHARE = 0.05;

interface Expectations {
  /** Per word pair. */
  links: Float32Array;
  /** By side and word. */
  unlinked: BothSides<Float64Array>;
  /** Feature by kind of jump. */
  jumps: Float64Array;
}

/**
 * The expectation step. A link counts as the product of its posteriors in the two directions (Liang, Taskar and
 * Klein 2006, "Alignment by Agreement"). Counts below `leastCount` are left out.
 */
export function expectedCounts(
  shard: AlignmentShard,
  model: Model,
  kind: ModelKind,
  leastCount: number,
): CountTable {
  const expectations = expect(shard, model, kind, NEGLIGIBLE_SHARE * leastCount);
  const table = new CountTableBuilder();
  const linked = addLinks(table, shard, expectations.links, leastCount);
  const statistics = new Float64Array(shard.features.keys.length * RESERVED_FEATURES);
  for (const side of [0, 1] as const) gatherStatistics(statistics, shard, side, linked[side], expectations);
  for (let i = 0; i < statistics.length; i++)
    if (statistics[i] >= leastCount)
      table.add(Math.floor(i / RESERVED_FEATURES), i % RESERVED_FEATURES, statistics[i]);
  return table.build();
}

function expect(shard: AlignmentShard, model: Model, kind: ModelKind, negligible: number): Expectations {
  const { bitext } = shard;
  const { cells, gridStarts, targets } = shard.wordPairs;
  const links = new Float32Array(targets.length);
  const unlinked = onBothSides((side) => new Float64Array(bitext[side].words.length));
  const jumps = new Float64Array(model.jumps.length);
  const inference = new Inference(shard, model);
  const [forward, reverse] = inference.trellises.map(({ posteriors }) => posteriors);
  for (let pair = 0; pair < pairCount(bitext); pair++) {
    inference.infer(pair, kind, jumps);
    const { states: sourceLength, steps: targetLength } = inference.trellises[0];
    for (let i = 0, cell = 0; i < sourceLength; i++) {
      for (let j = 0; j < targetLength; j++, cell++) {
        const agreed = forward[j * sourceLength + i] * reverse[cell];
        if (agreed > negligible) links[cells[gridStarts[pair] + cell]] += agreed;
      }
    }
    for (let side = 0; side < 2; side++) {
      const { tokens, starts } = bitext[side];
      const { steps, emptyPosteriors } = inference.trellises[1 - side];
      for (let step = 0; step < steps; step++)
        unlinked[side][tokens[starts[pair] + step]] += emptyPosteriors[step];
    }
  }
  return { links, unlinked, jumps };
}

/** Adds the links between words and between their prefixes. Returns how many each word has, by side. */
function addLinks(
  table: CountTableBuilder,
  { bitext, features, wordPairs: { sources, rowStarts, targets } }: AlignmentShard,
  links: Float32Array,
  leastCount: number,
): BothSides<Float64Array> {
  const linked = onBothSides((side) => new Float64Array(bitext[side].words.length));
  const sums = new Float64Array(features.keys.length);
  const touched = new Uint32Array(features.keys.length);
  for (let level = 0; level < LEVELS; level++) {
    const [ofSource, ofTarget] = onBothSides((side) => features.ofWord[side][level]);
    let touchedCount = 0;
    for (let row = 0; row < sources.length; row++) {
      for (let pair = rowStarts[row]; pair < rowStarts[row + 1]; pair++) {
        if (links[pair] === 0) continue;
        const column = ofTarget[targets[pair]];
        if (sums[column] === 0) touched[touchedCount++] = column;
        sums[column] += links[pair];
        if (level > 0) continue;
        linked[0][sources[row]] += links[pair];
        linked[1][targets[pair]] += links[pair];
      }
      const feature = ofSource[sources[row]];
      if (row + 1 < sources.length && ofSource[sources[row + 1]] === feature) continue;
      for (; touchedCount > 0; touchedCount--) {
        const column = touched[touchedCount - 1];
        if (sums[column] >= leastCount) table.add(feature, column, sums[column]);
        sums[column] = 0;
      }
    }
  }
  return linked;
}

function gatherStatistics(
  statistics: Float64Array,
  { features, frequencies }: AlignmentShard,
  side: Side,
  linked: Float64Array,
  { unlinked, jumps }: Expectations,
): void {
  const add = (feature: number, statistic: number, count: number): void => {
    statistics[feature * RESERVED_FEATURES + statistic] += count;
  };
  const levels = features.ofWord[side];
  for (let word = 0; word < linked.length; word++) {
    for (const level of levels) {
      add(level[word], Statistic.occurrences, frequencies[side][word]);
      add(level[word], Statistic.links, linked[word]);
    }
    add(levels[0][word], Statistic.unlinked, unlinked[side][word]);
    add(TOTAL_ROWS[side], Statistic.unlinked, unlinked[side][word]);
  }
  for (const feature of new Set(levels[JUMP_LEVEL]).add(START_ROWS[side])) {
    for (let kind = 0; kind < JUMP_KINDS; kind++) {
      add(feature, Statistic.firstJump + kind, jumps[feature * JUMP_KINDS + kind]);
      add(TOTAL_ROWS[side], Statistic.firstJump + kind, jumps[feature * JUMP_KINDS + kind]);
    }
  }
}
