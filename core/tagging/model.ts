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
  /** The name of the dictionary that it consults. It holds none of that dictionary's lists. */
  dictionary?: string;
  inflection?: InflectionModel;
  /** Takes the place of `lemmaRules`, which need a full lexicon to be right. */
  lemmaRanking?: LemmaRanking;
  /** Whether part of it is in the language's shipped supplement. */
  hasSupplement?: boolean;
}

/** The part of a shipped model that is under another licence. */
export interface Supplement extends Pick<TaggerModel, 'wordClasses' | 'lemmaRules'> {
  weights?: PackedWeights;
}

/** A label with its case, number, gender and the like. */
export interface Bundle {
  label: number;
  feats: string;
}

/** Chooses a word's bundle, once its label is known. */
export interface InflectionModel {
  bundles: Bundle[];
  weights: PackedWeights;
}

export interface LemmaRanking {
  /** From a part of speech and an ending to what may take the ending's place. */
  replacements: [string, string[]][];
  /** The treebank's lemmas, and the edits that make those of its forms. */
  lemmas: PackedTable<boolean>;
  forms: PackedTable<string>;
  weights: PackedWeights;
}
