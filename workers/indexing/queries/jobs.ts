import type { JobType } from '../../contract/definition.ts';
import { patternsJob } from './patterns-job.ts';
import { tfIdfJob } from './tf-idf-job.ts';

export const queryJobs: JobType[] = [patternsJob, tfIdfJob];
