import { add, intersect } from '../../../../core/dictionaries/algebra.ts';
import { convertFile, exportStarDict } from './convert.ts';
import type { Invocation } from './invocation.ts';
import type { CommandName } from './manual.ts';
import { query, showComparison, showConceptSets, showStatistics, showWordPairs } from './report.ts';
import { combineFiles, composeFiles, filterFiles, grepFile, lowercaseFile, reprobFile } from './transform.ts';

export const ACTIONS: Record<Exclude<CommandName, 'help'>, (call: Invocation) => Promise<void>> = {
  add: (call) => combineFiles(call, add, 'sum'),
  bws: showWordPairs,
  compare: showComparison,
  compose: composeFiles,
  filter: filterFiles,
  grep: grepFile,
  intersect: (call) => combineFiles(call, intersect, 'intersection'),
  lowercase: lowercaseFile,
  query,
  reprob: reprobFile,
  stats: showStatistics,
  toDmp: (call) => convertFile(call, 'dmp'),
  toDmpBz: (call) => convertFile(call, 'bz2'),
  toDmpXz: (call) => convertFile(call, 'xz'),
  toJson: (call) => convertFile(call, 'json'),
  toSQLite: (call) => convertFile(call, 'sqlite'),
  toStarDict: exportStarDict,
  toTSV: (call) => convertFile(call, 'tsv'),
  ucts: showConceptSets,
};
