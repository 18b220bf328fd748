import { z } from 'zod';
import type { Sql } from '../../../db/client.ts';
import { corpusNames } from '../../../db/corpora/corpora.ts';
import { JOB_STATUSES, type Job, warningsOf } from '../../../db/jobs/jobs.ts';
import { countTasks, type StageCount } from '../../../db/jobs/tasks.ts';
import { liveProcesses } from '../../../db/operations/processes.ts';
import { progressOf } from '../../../workers/contract/progress.ts';

const stageSchema = z.object({
  name: z.string(),
  queue: z.string(),
  status: z.enum(['waiting', 'running', 'done', 'skipped', 'stopped']),
  done: z.int(),
  total: z.int().describe('Its tasks: 0 until the stage starts.'),
});

export const jobSchema = z.object({
  id: z.guid(),
  type: z.string(),
  corpus: z.string().nullable(),
  status: z.enum(JOB_STATUSES),
  progress: z.number().describe('An estimate, from 0 to 1.'),
  stages: z.array(stageSchema),
  waitingFor: z.string().nullable().describe('The queue that the job needs now, if no worker serves it.'),
  warnings: z.array(z.object({ file: z.string().nullable(), message: z.string() })),
  error: z.string().nullable(),
  result: z.unknown(),
  createdAt: z.date(),
  startedAt: z.date().nullable(),
  finishedAt: z.date().nullable(),
});

export type JobView = z.infer<typeof jobSchema>;

export async function viewJobs(sql: Sql, jobs: Job[]): Promise<JobView[]> {
  const ids = jobs.map((job) => job.id);
  const [counts, warnings, names, processes] = await Promise.all([
    countTasks(sql, ids),
    warningsOf(sql, ids),
    corpusNames(
      sql,
      jobs.flatMap((job) => job.corpusId ?? []),
    ),
    jobs.some((job) => job.status === 'running' && job.ownerId === null) ? liveProcesses(sql) : [],
  ]);
  const served = new Set(processes.flatMap((process) => (process.shared ? process.queues : [])));
  return jobs.map((job) => {
    const stages = stagesOf(
      job,
      counts.filter((count) => count.jobId === job.id),
    );
    const current = stages.filter(({ status }, index) => status === 'running' || index === job.stage);
    const needed = job.status === 'running' && job.ownerId === null ? current.map(({ queue }) => queue) : [];
    return {
      ...job,
      corpus: names.get(job.corpusId ?? 0) ?? null,
      progress:
        job.status === 'completed'
          ? 1
          : progressOf(
              stages,
              job.stages.map(({ weight }) => weight),
            ),
      stages,
      waitingFor: needed.find((queue) => !served.has(queue)) ?? null,
      warnings: warnings.filter((warning) => warning.jobId === job.id),
    };
  });
}

export async function viewJob(sql: Sql, job: Job): Promise<JobView> {
  return (await viewJobs(sql, [job]))[0];
}

function stagesOf(job: Job, counts: StageCount[]): JobView['stages'] {
  const isAllDone = counts.every(({ done, total }) => done === total);
  return job.stages.map(({ name, queue }, index) => {
    const { done = 0, total = 0 } = counts.find((count) => count.stage === index) ?? {};
    // Stages may overlap. Between its last task and the next stage, a job stands at the latest.
    const isCurrent = done < total || (index === job.stage && total > 0 && isAllDone);
    let status: JobView['stages'][number]['status'] = 'waiting';
    if (isCurrent && job.status !== 'completed') status = job.status === 'running' ? 'running' : 'stopped';
    else if (index <= job.stage || job.status === 'completed') status = total > 0 ? 'done' : 'skipped';
    return { name, queue, status, done, total };
  });
}
