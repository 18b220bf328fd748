import type { JobType } from '../contract/definition.ts';
import { alignmentJobs } from '../dictionary/alignment/jobs.ts';
import { dictionaryJobs } from '../dictionary/jobs.ts';
import { adequacyJobs } from '../extraction/adequacy/jobs.ts';
import { extractJob } from '../extraction/job.ts';
import { inspectJob } from '../indexing/inspect-job.ts';
import { indexJob } from '../indexing/job.ts';
import { queryJobs } from '../indexing/queries/jobs.ts';
import { maintenanceJobs } from '../maintenance/jobs.ts';
import { trainRankerJob } from '../weighting/train-job.ts';

const all = [
  inspectJob,
  indexJob,
  extractJob,
  trainRankerJob,
  ...adequacyJobs,
  ...queryJobs,
  ...alignmentJobs,
  ...dictionaryJobs,
  ...maintenanceJobs,
];

export const JOB_TYPES: ReadonlyMap<string, JobType> = new Map(all.map((type) => [type.name, type]));
