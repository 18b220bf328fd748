import { type CountTable, CountTableBuilder } from './count-table.ts';
import { expectedCounts } from './expectation.ts';
import { byKey } from './features.ts';
import { estimateModel } from './model.ts';
import type { AlignmentShard } from './shard.ts';

const MODEL_ONE_ROUNDS = 3;
const HMM_ROUNDS = 5;

/** The least count worth keeping within a task, and worth passing between tasks. */
const LEAST_KEPT = 1e-5;
const LEAST_PASSED = 0.02;

/** All rounds of EM on one shard: a small corpus, or a sample of a large one. The counts are by key. */
export function trainFromNothing(shard: AlignmentShard): CountTable {
  let counts = new CountTableBuilder().build();
  for (let round = 1; round < MODEL_ONE_ROUNDS + HMM_ROUNDS; round++) {
    const kind = round <= MODEL_ONE_ROUNDS ? 'model 1' : 'hmm';
    counts = expectedCounts(shard, estimateModel(shard, counts), kind, LEAST_KEPT);
  }
  return trainOneRound(shard, counts);
}

/** A shard's part in a round of EM, from its selection of the last round's counts. The new counts are by key. */
export function trainOneRound(shard: AlignmentShard, counts: CountTable): CountTable {
  return byKey(expectedCounts(shard, estimateModel(shard, counts), 'hmm', LEAST_PASSED), shard.features);
}
