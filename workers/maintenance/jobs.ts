import type { JobType } from '../contract/definition.ts';
import { buildJob, importJob } from './df/jobs.ts';
import { purgeJob } from './purge/job.ts';

export const maintenanceJobs: JobType[] = [buildJob, importJob, purgeJob];
