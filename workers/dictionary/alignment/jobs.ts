import type { JobType } from '../../contract/definition.ts';
import { glossaryJob } from '../glossary/job.ts';
import { alignJob } from './align-job.ts';

export const alignmentJobs: JobType[] = [alignJob, glossaryJob];
