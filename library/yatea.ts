// `termloom/yatea`: term candidates as YaTeA has them.
export { candidateKey, isMaximalNounPhrase, type TermCandidate } from '../core/terms/yatea/candidate.ts';
export { candidateTree } from '../core/terms/yatea/tree.ts';
export { readYatea } from '../formats/terms/yatea/read.ts';
export { writeYatea } from '../formats/terms/yatea/write.ts';
