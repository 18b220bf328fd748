import { TermloomError } from '../../../../core/errors.ts';
import { catalogueOn } from '../../../../db/catalogue.ts';
import type { Sql } from '../../../../db/client.ts';
import { emptyExchange } from '../../../../db/jobs/exchange.ts';
import { type Job, restartJob } from '../../../../db/jobs/jobs.ts';
import { cutOffTasks } from '../../../../db/jobs/tasks.ts';
import type { JobType, Stage } from '../../../contract/definition.ts';
import { parseOptions } from '../../../contract/options.ts';

export function outlineOf(stages: Stage<unknown>[]): Job['stages'] {
  return stages.map(({ name, queue, weight = 1 }) => ({ name, queue, weight }));
}

export function typeOf(jobTypes: ReadonlyMap<string, JobType>, job: Job): JobType {
  const type = jobTypes.get(job.type);
  if (!type)
    throw new TermloomError('the job was submitted by a newer version of termloom: upgrade this one');
  return type;
}

/** A job's stages, unless another version of termloom planned it differently. */
export function stagesOf(type: JobType, job: Job): Stage<unknown>[] | undefined {
  const stages = type.stages(job.options);
  const names = (list: { name: string }[]): string => list.map((stage) => stage.name).join('\n');
  return names(stages) === names(job.stages) ? stages : undefined;
}

/** Starts a locked job again by this version's plan, so that it outlives an upgrade. */
export async function replan(sql: Sql, type: JobType, job: Job): Promise<void> {
  await cutOffTasks(sql, job.id);
  if (job.status === 'running') await type.cleanUp?.(catalogueOn(sql, job.corpusId ?? 0, job.id));
  await emptyExchange(sql, job.id);
  const options = parseOptions(type.options, job.options);
  await restartJob(sql, job.id, options, outlineOf(type.stages(options)));
}
