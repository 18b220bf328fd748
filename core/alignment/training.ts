import type { Bitext } from './bitext.ts';
import { type CountTable, CountTableBuilder } from './count-table.ts';
import { expectedCounts } from './expectation.ts';
import { byKey } from './features.ts';
import type { ModelKind } from './inference.ts';
import { kernel } from './kernel.ts';
import { type Links, linksOf } from './links.ts';
import { estimateModel } from './model.ts';
import { type AlignmentShard, type LoadedShard, prepareShard, withLoadedShard } from './shard.ts';

const MODEL_ONE_ROUNDS = 3;
const HMM_ROUNDS = 5;
/** Agreement hardens each guess, so a sample stops early and leaves the rest of the corpus room to differ. */
const HMM_ROUNDS_OF_SAMPLE = 3;

/** The least count worth keeping: within a task, for another round, and for finding links. */
const LEAST_COUNTS = { withinTask: 1e-5, forRound: 0.004, forLinks: 0.02 };

function runRound(shard: LoadedShard, counts: CountTable, kind: ModelKind, leastCount: number): CountTable {
  return kernel.scoped(() => expectedCounts(shard, estimateModel(shard, counts), kind, leastCount));
}

function runAllRounds(shard: LoadedShard, isSample: boolean): CountTable {
  const rounds = MODEL_ONE_ROUNDS + (isSample ? HMM_ROUNDS_OF_SAMPLE : HMM_ROUNDS);
  let counts = new CountTableBuilder().build();
  for (let round = 1; round < rounds; round++)
    counts = runRound(shard, counts, round <= MODEL_ONE_ROUNDS ? 'model 1' : 'hmm', LEAST_COUNTS.withinTask);
  return runRound(shard, counts, 'hmm', LEAST_COUNTS.forLinks);
}

/** Rounds of EM on one shard: a whole small corpus, or a sample of a large one. The counts are by key. */
export function trainFromNothing(shard: AlignmentShard, { isSample = false } = {}): CountTable {
  return withLoadedShard(shard, (loaded) => byKey(runAllRounds(loaded, isSample), shard.features));
}

/** The links of a text that is small enough to be one shard, by a model that is trained on it alone. */
export function alignWhole(bitext: Bitext, { isSample = false } = {}): Links {
  return withLoadedShard(prepareShard(bitext), (shard) => linksOf(shard, runAllRounds(shard, isSample)));
}

/** A shard's part in a round of EM, from its selection of the last round's counts. The new counts are by key. */
export function trainOneRound(
  shard: AlignmentShard,
  counts: CountTable,
  { isLast = false } = {},
): CountTable {
  const leastCount = isLast ? LEAST_COUNTS.forLinks : LEAST_COUNTS.forRound;
  return withLoadedShard(shard, (loaded) =>
    byKey(runRound(loaded, counts, 'hmm', leastCount), shard.features),
  );
}
