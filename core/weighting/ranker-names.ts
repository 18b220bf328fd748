/** A file of its own, so that `--help` can list them without loading the measures. */
export const RANKER_NAMES = ['default', 'frequency', 'tf-idf'] as const;
