// `termloom/interset`: feature structures and tagsets.
export { FeatureStructure, type Features } from '../core/tagsets/interset/feature-structure.ts';
export { knownFeatures, priorityFeatures } from '../core/tagsets/interset/features.ts';
export { replacementsFor } from '../core/tagsets/interset/replacements.ts';
export { enforcePermittedValues, permittedTrie } from '../core/tagsets/interset/trie.ts';
export { featsOf, fromUniversal, uposOf } from '../core/tagsets/interset/universal.ts';
export {
  isValidFeature,
  isValidValue,
  joinValues,
  knownValues,
  sameValues,
  structureToString,
} from '../core/tagsets/interset/values.ts';
export { Tagset, type TagsetRules } from '../core/tagsets/tagset.ts';
export { detectTagset, tagsetNamed } from '../core/tagsets/tagsets.ts';
