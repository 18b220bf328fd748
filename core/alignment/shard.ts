import { type Bitext, type BothSides, onBothSides, wordFrequencies } from './bitext.ts';
import { type Features, featuresOf } from './features.ts';
import { sortedBy } from './grouping.ts';
import { kernel } from './kernel.ts';
import { indexWordPairs, type WordPairs } from './word-pairs.ts';

/** A bitext made ready for training. */
export interface AlignmentShard {
  bitext: Bitext;
  frequencies: BothSides<Uint32Array>;
  features: Features;
}

/** Its size, some 15 bytes a cell, is what bounds a worker's memory. */
export interface LoadedShard extends AlignmentShard {
  /** Rows that share a prefix are neighbours. */
  wordPairs: WordPairs;
}

export function prepareShard(bitext: Bitext): AlignmentShard {
  const frequencies = onBothSides((side) => wordFrequencies(bitext[side]));
  return { bitext, frequencies, features: featuresOf(bitext) };
}

/** The shard lies in the kernel's memory until `use` returns. */
export function withLoadedShard<Result>(shard: AlignmentShard, use: (loaded: LoadedShard) => Result): Result {
  const [, stems, roots] = shard.features.ofWord[0];
  const { length } = shard.features.keys;
  const sources = sortedBy(
    sortedBy(
      stems.map((_, word) => word),
      stems,
      length,
    ),
    roots,
    length,
  );
  return kernel.scoped(() => use({ ...shard, wordPairs: indexWordPairs(shard.bitext, sources) }));
}
