// A file of its own, so that `--help` can list them without loading the measures.

export const MEASURE_NAMES = [
  'frequency',
  'tf-idf',
  'c-value',
  'nc-value',
  'combo-basic',
  'weirdness',
  'log-likelihood',
] as const;
export const RANKER_NAMES = ['default', 'decisions', ...MEASURE_NAMES] as const;

export type MeasureName = (typeof MEASURE_NAMES)[number];
export type RankerName = (typeof RANKER_NAMES)[number];
