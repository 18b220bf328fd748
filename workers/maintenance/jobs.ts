import type { JobType } from '../jobs/definition.ts';

export const maintenanceJobs: JobType[] = [];
