import type { Upos } from '../text/token.ts';
import type { PackedTable } from './hash-index.ts';

/** What the tagger chooses among: a part of speech, with the few features that terms depend on. */
export interface Label {
  upos: Upos;
  feats: string;
}

/** Feature weights as sparse rows: row `i` belongs to `keys[i]` and holds the next `sizes[i]` pairs. */
export interface PackedWeights {
  keys: Uint32Array;
  sizes: Uint8Array;
  labels: Uint8Array;
  values: Int8Array;
}

/** All that is learned for one language. */
export interface TaggerModel {
  language: string;
  labels: Label[];
  weights: PackedWeights;
  /** A row for each previous label, and a last row for the start of a sentence. */
  transitions: Int16Array;
  /** From a folded form to its word class: the readings that a dictionary gives it, separated by spaces. */
  wordClasses: PackedTable<string>;
  /** From a frequent form, as written, to the only label that it ever has. */
  certainLabels: PackedTable<number>;
  /** From a label and an ending to the edit that makes the lemma. */
  lemmaRules: PackedTable<string>;
}
