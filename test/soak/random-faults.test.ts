import { afterAll, expect, test } from 'vitest';
import { seededRandom } from '../support/corpus.ts';
import { FAULTS } from '../support/faults/faults.ts';
import { runTrial, startRig } from '../support/faults/rig.ts';
import { stagesRun, WORKLOADS } from '../support/faults/workloads.ts';

const TRIALS = Number(process.env.SOAK_TRIALS ?? 200);
const random = seededRandom(Number(process.env.SOAK_SEED ?? 1));
const pick = (choices) => choices[random(choices.length)];

const rig = await startRig();
const undisturbed = {};
for (const [name, workload] of Object.entries(WORKLOADS)) undisturbed[name] = await runTrial(rig, workload);

const trials = Array.from({ length: TRIALS }, (_, index) => {
  const name = pick(Object.keys(WORKLOADS));
  return [index + 1, name, pick(stagesRun(undisturbed[name].job)), pick(Object.keys(FAULTS))];
});

test.each(trials)('%i: %s, in stage %s, %s', async (_, name, stage, fault) => {
  expect((await runTrial(rig, WORKLOADS[name], FAULTS[fault], stage)).output).toBe(undisturbed[name].output);
});

afterAll(async () => {
  const [left] =
    await rig.sql`select (select count(*) from scratch) as scratch, (select count(*) from shards) as shards`;
  expect(left).toEqual({ scratch: 0, shards: 0 });
});
