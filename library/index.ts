// `termloom`. Whatever a file of this folder exports is a promise: see docs/reference/library.md.
export { adequacyOfLists } from '../core/adequacy/from-lists.ts';
export type { Adequacy } from '../core/adequacy/measures.ts';
export type { AdequacyReport } from '../core/adequacy/report.ts';
export { inverseDocumentFrequency } from '../core/df/idf.ts';
export { InputError, TermloomError, UsageError } from '../core/errors.ts';
export type { MatchCount } from '../core/patterns/counts.ts';
export type { Sentence, Token } from '../core/text/token.ts';
export { evaluate } from '../core/weighting/evaluation.ts';
export { letterNgrams, type Segmenter, splitBySpace, unicodeWords } from '../core/weighting/segmenters.ts';
export { idf, tf, tfIdf } from '../core/weighting/tf-idf.ts';
export { fileAt, fileOf, type InputFile } from '../formats/io/input-file.ts';
export { readGlossary } from '../formats/terms/lists/glossary.ts';
export { readTermList } from '../formats/terms/lists/read.ts';
export {
  type CheckOptions,
  type CheckReport,
  checkFiles,
  createEntryMatcher,
  type EntryMatch,
  type Finding,
} from './check.ts';
export { Corpus, type CorpusOptions, type KeywordInContext, type Term, type TermOptions } from './corpus.ts';
export { alignDocuments, type Memory, type MemoryOptions, type MemoryPair } from './memory.ts';
