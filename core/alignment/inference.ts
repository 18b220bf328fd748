import { LANES } from './batches.ts';
import type { Side } from './bitext.ts';
import { START_ROWS } from './features.ts';
import { type Address, BYTES, kernel, record } from './kernel.ts';
import { JUMP_KINDS, JUMP_LEVEL, type Model } from './model.ts';
import type { LoadedShard } from './shard.ts';

export type ModelKind = 'model 1' | 'hmm';

/** The HMM's rows have a start state, and a margin at each end. */
const SPARE_PLACES = 9;

const vectors = (count: number): Address => kernel.zeros(BYTES.vector * count);

function loadTrellis({ features, wordPairs }: LoadedShard, model: Model, side: Side): Address {
  const { longestSentence, largestGrid } = wordPairs.batches;
  return record({
    text: wordPairs.texts[side],
    startRow: START_ROWS[side],
    jumpRows: kernel.copyIn(features.ofWord[side][JUMP_LEVEL]),
    fromEmptyWord: kernel.copyIn(model.fromEmptyWord[side]),
    emissions: vectors(largestGrid),
    emptyEmissions: vectors(longestSentence),
    posteriors: vectors(largestGrid),
    emptyPosteriors: vectors(longestSentence),
    firstTokens: vectors(1),
    lengths: vectors(1),
    states: 0,
    steps: 0,
  });
}

function loadHmm({ wordPairs }: LoadedShard, model: Model, counts: Address): Address {
  const { longestSentence, largestGrid } = wordPairs.batches;
  const places = longestSentence + SPARE_PLACES;
  return record({
    probabilities: kernel.copyIn(model.jumps),
    counts,
    farShares: kernel.zeros(BYTES.float * places),
    jumps: vectors(places * JUMP_KINDS),
    flows: vectors(places * JUMP_KINDS),
    forward: vectors(largestGrid + longestSentence * SPARE_PLACES + places),
    endings: vectors(places),
    backward: vectors(places),
    arrivals: vectors(places),
    farSums: vectors(places),
    scales: vectors(places),
  });
}

/**
 * Works out the posteriors of a shard's sentence pairs in both directions, and hands each `Batch` of them to `use`.
 * The HMM adds its expected jumps to `jumpCounts`, if it is given any.
 */
export function inferBatches(
  shard: LoadedShard,
  model: Model,
  { kind, jumpCounts = 0 }: { kind: ModelKind; jumpCounts?: Address },
  use: (batch: Address) => void,
): void {
  const { grids, batches } = shard.wordPairs;
  const hmm = kind === 'hmm' ? loadHmm(shard, model, jumpCounts) : 0;
  const pairs = kernel.copyIn(batches.pairs);
  const batch = record({
    wordPairs: grids,
    translations: model.translations,
    forward: loadTrellis(shard, model, 0),
    reverse: loadTrellis(shard, model, 1),
    pairs,
  });
  for (let first = 0; first < batches.pairs.length; first += LANES) {
    kernel.functions.inferBatch(batch, pairs + BYTES.integer * first, hmm);
    use(batch);
  }
}
