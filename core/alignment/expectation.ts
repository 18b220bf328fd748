import { type BothSides, onBothSides, type Side } from './bitext.ts';
import { type CountTable, firstCounts } from './count-table.ts';
import { LEVELS, RESERVED_FEATURES, START_ROWS, Statistic, TOTAL_ROWS } from './features.ts';
import { inferBatches, type ModelKind } from './inference.ts';
import { type Address, BYTES, kernel, record } from './kernel.ts';
import { JUMP_KINDS, JUMP_LEVEL, type Model } from './model.ts';
import type { AlignmentShard, LoadedShard } from './shard.ts';

/** Most cells count for less than this share of the least count, and passing over them saves a write for each. */
const NEGLIGIBLE_SHARE = 0.05;

interface Expectations {
  /** Per word pair. */
  links: Address;
  /** By side and word. */
  unlinked: BothSides<Float64Array>;
  /** Feature by kind of jump. */
  jumps: Float64Array;
}

/** The expectation step. Counts below `leastCount` are left out. */
export function expectedCounts(
  shard: LoadedShard,
  model: Model,
  kind: ModelKind,
  leastCount: number,
): CountTable {
  const expectations = expectationsOf(shard, model, kind, NEGLIGIBLE_SHARE * leastCount);
  const statistics = new Float64Array(shard.features.keys.length * RESERVED_FEATURES);
  const room = LEVELS * shard.wordPairs.size + statistics.length;
  const [rows, columns, values] = [0, 1, 2].map(() => kernel.reserve(BYTES.integer * room));
  let { size, linked } = addLinks(record({ rows, columns, values }), shard, expectations.links, leastCount);
  for (const side of [0, 1] as const) gatherStatistics(statistics, shard, side, linked[side], expectations);

  const table = {
    rows: kernel.view(Uint32Array, rows, room),
    columns: kernel.view(Uint32Array, columns, room),
    values: kernel.view(Float32Array, values, room),
  };
  for (let i = 0; i < statistics.length; i++) {
    if (statistics[i] < leastCount) continue;
    table.rows[size] = Math.floor(i / RESERVED_FEATURES);
    table.columns[size] = i % RESERVED_FEATURES;
    table.values[size++] = statistics[i];
  }
  return firstCounts(table, size);
}

const copyOfDoubles = (address: Address, length: number): Float64Array =>
  kernel.view(Float64Array, address, length).slice();

export function expectationsOf(
  shard: LoadedShard,
  model: Model,
  kind: ModelKind,
  negligible: number,
): Expectations {
  const words = shard.bitext.map((text) => text.words.length);
  const links = kernel.zeros(BYTES.float * shard.wordPairs.size);
  return kernel.scoped(() => {
    const unlinked = words.map((count) => kernel.zeros(BYTES.double * count));
    const jumpCounts = kernel.zeros(BYTES.double * model.jumps.length);
    inferBatches(shard, model, { kind, jumpCounts }, (batch) =>
      kernel.functions.countBatch(batch, negligible, links, unlinked[0], unlinked[1]),
    );
    return {
      links,
      unlinked: onBothSides((side) => copyOfDoubles(unlinked[side], words[side])),
      jumps: copyOfDoubles(jumpCounts, model.jumps.length),
    };
  });
}

/** Fills a table with the links between words and between their prefixes. Also says how many each word has, by side. */
function addLinks(
  table: Address,
  { bitext, features, wordPairs: { sources, rowStarts, targets } }: LoadedShard,
  links: Address,
  leastCount: number,
): { size: number; linked: BothSides<Float64Array> } {
  const { sumRow, emitRow } = kernel.functions;
  const sums = features.ofWord[1].map((columns) =>
    record({
      columns: kernel.copyIn(columns),
      sums: kernel.zeros(BYTES.double * features.keys.length),
      touched: kernel.reserve(BYTES.integer * (columns.length + 1)),
      size: 0,
    }),
  );
  const ofSources = new Float64Array(sources.length);
  const ofTargets = kernel.zeros(BYTES.double * bitext[1].words.length);
  let size = 0;
  for (let row = 0; row < sources.length; row++) {
    const word = sources[row];
    ofSources[word] = sumRow(
      targets,
      rowStarts[row],
      rowStarts[row + 1],
      links,
      sums[0],
      sums[1],
      sums[2],
      ofTargets,
    );
    for (let level = 0; level < LEVELS; level++) {
      const ofSource = features.ofWord[0][level];
      const isLastOfFeature = row + 1 === sources.length || ofSource[sources[row + 1]] !== ofSource[word];
      if (isLastOfFeature) size = emitRow(sums[level], ofSource[word], leastCount, table, size);
    }
  }
  return { size, linked: [ofSources, copyOfDoubles(ofTargets, bitext[1].words.length)] };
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
