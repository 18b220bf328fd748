import type { JobType } from '../contract/definition.ts';
import { adequacyJob } from './adequacy.ts';
import { alignJob } from './align.ts';
import { checkJob } from './check.ts';
import { dfBuildJob, dfImportJob } from './df.ts';
import { purgeJob } from './df-purge.ts';
import { importJob } from './dictionary-import.ts';
import { operationJobs } from './dictionary-operations.ts';
import { reportJobs } from './dictionary-reports.ts';
import { extractJob } from './extract.ts';
import { glossaryJob } from './glossary.ts';
import { indexJob } from './index.ts';
import { inspectJob } from './inspect.ts';
import { memoryJob } from './memory.ts';
import { patternsJob } from './patterns.ts';
import { termListJob } from './term-list.ts';
import { tfIdfJob } from './tf-idf.ts';
import { trainRankerJob } from './train-ranker.ts';

/** The jobs that need only a corpus's storage, and so can run without a database. */
export const CORPUS_JOBS = {
  inspect: inspectJob,
  index: indexJob,
  extract: extractJob,
  adequacy: adequacyJob,
  patterns: patternsJob,
  tfidf: tfIdfJob,
  align: alignJob,
  glossary: glossaryJob,
  memory: memoryJob,
  check: checkJob,
};

export type CorpusJobName = keyof typeof CORPUS_JOBS;
export type ResultOf<Name extends CorpusJobName> =
  (typeof CORPUS_JOBS)[Name] extends JobType<unknown, infer Result> ? Result : never;

const all: JobType[] = [
  ...Object.values(CORPUS_JOBS),
  trainRankerJob,
  termListJob,
  importJob,
  ...operationJobs,
  ...reportJobs,
  dfImportJob,
  dfBuildJob,
  purgeJob,
];

export const JOB_TYPES: ReadonlyMap<string, JobType> = new Map(all.map((type) => [type.name, type]));
