// `termloom/interset`: feature structures and tagsets.
export { FeatureStructure, type Features } from '../core/morphology/interset/feature-structure.ts';
export { knownFeatures, priorityFeatures } from '../core/morphology/interset/features.ts';
export { replacementsFor } from '../core/morphology/interset/replacements.ts';
export { enforcePermittedValues, permittedTrie } from '../core/morphology/interset/trie.ts';
export { featsOf, fromUniversal, uposOf } from '../core/morphology/interset/universal.ts';
export {
  isValidFeature,
  isValidValue,
  joinValues,
  knownValues,
  sameValues,
  structureToString,
} from '../core/morphology/interset/values.ts';
export { Tagset, type TagsetRules } from '../core/morphology/tagsets/tagset.ts';
export { detectTagset, tagsetNamed } from '../core/morphology/tagsets/tagsets.ts';
