import type { JobType } from '../../jobs/definition.ts';

export const queryJobs: JobType[] = [];
