// A job that asks of the queue and the database what a real one did, and waits where that one computed.

import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { channel } from '../../../storage/exchange.ts';
import {
  defineJob,
  defineStage,
  type JobType,
  type TaskContext,
} from '../../../workers/contract/definition.ts';
import { upTo } from '../../../workers/contract/partitions.ts';
import { sumOf } from '../../support/figures.ts';
import type { StageProfile, Traffic } from './profile.ts';

/** A stage, and what each of its tasks does. */
export interface SimulatedStage extends Traffic {
  name: string;
  tasks: number;
  seconds: number;
  /** If it shuffles what it writes: to how many partitions. */
  partitions?: number;
}

const BLOCK_BYTES = 1 << 18;
/** Beginning, loading and completing a task take so many, in the simulation too. */
const OWN_TURNS = 5;
const NOISE = randomBytes(1 << 26);

const outputOf = (stage: number) => channel<Uint8Array>(`output ${stage}`);

/** The stages of more than one task, for a corpus `times` as large. */
export function scaledStages(profile: StageProfile[], times: number): SimulatedStage[] {
  const spread = profile.filter(({ taskSeconds }) => taskSeconds.length > 1);
  const tasksOf = ({ taskSeconds }: StageProfile): number => Math.round(taskSeconds.length * times);
  return spread.map((stage, i) => {
    const mean = (total: number): number => total / stage.taskSeconds.length;
    return {
      name: stage.name,
      tasks: tasksOf(stage),
      seconds: mean(sumOf(stage.taskSeconds)),
      written: mean(stage.written),
      read: mean(stage.read),
      turns: mean(stage.turns),
      partitions: stage.shuffles && spread[i + 1] ? tasksOf(spread[i + 1]) : undefined,
    };
  });
}

const blocksIn = (bytes: number): number => Math.ceil(bytes / BLOCK_BYTES);
const noise = (bytes: number): Uint8Array => NOISE.subarray(0, Math.round(bytes));

async function runTask(
  { exchange, shards }: TaskContext<unknown>,
  stages: SimulatedStage[],
  index: number,
  task: number,
): Promise<void> {
  const { seconds, written, read, turns, partitions } = stages[index];
  let [toRead, turnsLeft] = [read, turns - OWN_TURNS];
  if (stages[index - 1]?.partitions) {
    for await (const part of exchange.parts(outputOf(index - 1), task)) toRead -= part.length;
  }
  // The rest is read from what the latest stage stored in whole blocks.
  const source = stages.findLastIndex(
    (stage, i) => i < index && !stage.partitions && stage.written >= BLOCK_BYTES,
  );
  for (let i = 0; source >= 0 && toRead > BLOCK_BYTES / 2; i++, turnsLeft--) {
    const slot = { partition: (task + i) % stages[source].tasks, part: i % blocksIn(stages[source].written) };
    toRead -= (await exchange.get(outputOf(source), slot)).length;
  }

  await sleep(1000 * seconds);

  if (partitions)
    await exchange.shuffle(outputOf(index), task, Array(partitions).fill(noise(written / partitions)));
  for (let part = 0; !partitions && part < blocksIn(written); part++, turnsLeft -= 2)
    await exchange.put(outputOf(index), noise(written / blocksIn(written)), { partition: task, part });
  // Any small query stands for the others.
  for (; turnsLeft > 0; turnsLeft--) await shards.untagged();
}

export function simulatedJob(stages: SimulatedStage[]): JobType {
  return defineJob({
    name: 'simulated',
    description: 'Waits in place of computing.',
    needsCorpus: false,
    options: z.object({}),
    stages: () =>
      stages.map(({ name, tasks, partitions }, index) =>
        defineStage<unknown, number, void>({
          name,
          queue: 'indexing',
          shuffles: partitions !== undefined,
          plan: async () => upTo(tasks),
          load: async () => (context, task) => runTask(context, stages, index, task),
        }),
      ),
    finish: async () => null,
  });
}
