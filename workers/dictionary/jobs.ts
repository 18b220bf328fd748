import type { JobType } from '../contract/definition.ts';
import { importJob } from './import-job.ts';
import { operationJobs } from './operation-jobs.ts';
import { reportJobs } from './report-jobs.ts';

export const dictionaryJobs: JobType[] = [importJob, ...operationJobs, ...reportJobs];
