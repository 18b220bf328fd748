// `termloom/ptd`: probabilistic translation dictionaries.
export { add, intersect, reprob, restrictDomain, subtractDomain } from '../core/dictionaries/algebra.ts';
export { compose } from '../core/dictionaries/compose.ts';
export { type ConceptSet, conceptSets } from '../core/dictionaries/concept-sets.ts';
export { filter, keepMutual } from '../core/dictionaries/filter.ts';
export { lowercase } from '../core/dictionaries/lowercase.ts';
export {
  EMPTY_WORD,
  mapEntries,
  type Ptd,
  type PtdEntry,
  probabilityOf,
  rankedTranslations,
  tokenCount,
} from '../core/dictionaries/ptd.ts';
export { compare, statistics } from '../core/dictionaries/statistics.ts';
export { type WordPair, wordPairs } from '../core/dictionaries/word-pairs.ts';
export { readPtd } from '../formats/dictionaries/read.ts';
export { writePtd } from '../formats/dictionaries/write.ts';
