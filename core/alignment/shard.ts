import { type Bitext, type BothSides, onBothSides, wordFrequencies } from './bitext.ts';
import { cognateCounts } from './cognate-prior.ts';
import { type Features, featuresOf } from './features.ts';
import { indexWordPairs, type WordPairs } from './word-pairs.ts';

/** A bitext made ready for training. Its size, some 15 bytes a cell, is what bounds a worker's memory. */
export interface AlignmentShard {
  bitext: Bitext;
  frequencies: BothSides<Uint32Array>;
  features: Features;
  /** Rows that share a prefix are neighbours. */
  wordPairs: WordPairs;
  cognates: Float32Array;
}

export function prepareShard(bitext: Bitext): AlignmentShard {
  const features = featuresOf(bitext);
  const [, stems, roots] = features.ofWord[0];
  const sources = Uint32Array.from(bitext[0].words.keys()).sort(
    (a, b) => roots[a] - roots[b] || stems[a] - stems[b] || a - b,
  );
  const wordPairs = indexWordPairs(bitext, sources);
  const frequencies = onBothSides((side) => wordFrequencies(bitext[side]));
  return { bitext, frequencies, features, wordPairs, cognates: cognateCounts(bitext, wordPairs) };
}
