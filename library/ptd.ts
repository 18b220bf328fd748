// `termloom/ptd`: probabilistic translation dictionaries.
export { add, intersect, reprob, restrictDomain, subtractDomain } from '../core/ptd/algebra.ts';
export { compose } from '../core/ptd/compose.ts';
export { type ConceptSet, conceptSets } from '../core/ptd/concept-sets.ts';
export { filter, keepMutual } from '../core/ptd/filter.ts';
export { lowercase } from '../core/ptd/lowercase.ts';
export {
  EMPTY_WORD,
  mapEntries,
  type Ptd,
  type PtdEntry,
  probabilityOf,
  rankedTranslations,
  tokenCount,
} from '../core/ptd/ptd.ts';
export { compare, statistics } from '../core/ptd/statistics.ts';
export { type WordPair, wordPairs } from '../core/ptd/word-pairs.ts';
export { readPtd } from '../formats/ptd/read.ts';
export { writePtd } from '../formats/ptd/write.ts';
