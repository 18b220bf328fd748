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

const all: JobType[] = [
  inspectJob,
  indexJob,
  extractJob,
  adequacyJob,
  patternsJob,
  tfIdfJob,
  alignJob,
  glossaryJob,
  memoryJob,
  checkJob,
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
