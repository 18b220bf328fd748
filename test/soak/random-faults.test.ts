import { afterAll, expect, test } from 'vitest';
import { seededRandom } from '../support/corpus.ts';
import { FAULTS } from '../support/faults/faults.ts';
import { expectEnding, runOnLaptop, startLaptop } from '../support/faults/laptop.ts';
import { EMBEDDED_FAULTS, ONE_OFF_FAULTS } from '../support/faults/laptop-faults.ts';
import { runTrial, startRig } from '../support/faults/rig.ts';
import { stagesRun, WORKLOADS } from '../support/faults/workloads.ts';

const { SOAK_TRIALS = 300, SOAK_SEED = 1, SOAK_FAULT = '', SOAK_JOB = '' } = process.env;
const random = seededRandom(Number(SOAK_SEED));
const pick = (choices) => choices[random(choices.length)];

/** Makes each thing once, when it is first needed. */
function memoised(make) {
  const made = new Map();
  return (key) => (made.has(key) ? made : made.set(key, make(key))).get(key);
}

const laptop = await startLaptop();
const rig = memoised(startRig);

const onCluster = memoised(async (job) => runTrial(await rig(), WORKLOADS[job]));
const oneOff = memoised((job) => runOnLaptop(laptop, WORKLOADS[job], undefined, { delay: 0 }));
const embedded = memoised(async (job) => {
  const ending = await runOnLaptop(laptop, WORKLOADS[job], undefined, {});
  const stages = await laptop.withPostgres(
    async (sql) =>
      await sql`
        select distinct stages -> tasks.stage ->> 'name' as name from tasks join jobs on jobs.id = job_id
        where sequence = (select max(sequence) from jobs) order by 1`,
  );
  return { ...ending, stages: stages.map(({ name }) => name) };
});

async function strikeCommand(job, fault, undisturbed, moment) {
  expect(undisturbed.status, undisturbed.stderr).toBe(0);
  expect(undisturbed.stdout.length).toBeGreaterThan(1000);
  return expectEnding(
    laptop,
    fault,
    await runOnLaptop(laptop, WORKLOADS[job], fault, moment),
    undisturbed.stdout,
  );
}

/** `strike` gets how far through the job to strike, from 0 to 1, and returns how the trial ended. */
const MODES = {
  cluster: {
    faults: FAULTS,
    runs: (workload) => workload.request,
    async strike(job, fault, share) {
      const undisturbed = await onCluster(job);
      const stages = stagesRun(undisturbed.job);
      const stage = stages[Math.floor(share * stages.length)];
      expect(undisturbed.output.length).toBeGreaterThan(1000);
      expect((await runTrial(await rig(), WORKLOADS[job], fault, stage)).output, stage).toBe(
        undisturbed.output,
      );
      const [left] = await (await rig())
        .sql`select (select count(*) from scratch) as scratch, (select count(*) from shards) as shards`;
      expect(left).toEqual({ scratch: 0, shards: 0 });
      return 'same bytes';
    },
  },
  embedded: {
    faults: EMBEDDED_FAULTS,
    runs: (workload) => workload.command,
    async strike(job, fault, share) {
      const undisturbed = await embedded(job);
      const stage = undisturbed.stages[Math.floor(share * undisturbed.stages.length)];
      return strikeCommand(job, fault, undisturbed, { stage });
    },
  },
  'one-off': {
    faults: ONE_OFF_FAULTS,
    runs: (workload) => workload.command && !workload.show,
    async strike(job, fault, share) {
      const undisturbed = await oneOff(job);
      return strikeCommand(job, fault, undisturbed, {
        delay: (0.1 + 0.8 * share) * undisturbed.milliseconds,
      });
    },
  },
};

const kinds = Object.entries(MODES)
  .flatMap(([name, mode]) => {
    const jobs = Object.keys(WORKLOADS).filter((job) => mode.runs(WORKLOADS[job]) && job.match(SOAK_JOB));
    return Object.entries(mode.faults).map(([what, fault]) => ({
      title: `${name}: ${what}`,
      mode,
      fault,
      jobs,
    }));
  })
  .filter(
    ({ title, fault, jobs }) =>
      title.match(SOAK_FAULT) && jobs.length > 0 && (laptop.disk.canFill || !fault.fillsDisk),
  );
if (kinds.length === 0) throw new Error('SOAK_FAULT and SOAK_JOB match no fault');

// The kinds take turns, so that a short run has them all. Each kind's trials run together: an idle cluster is not free.
const turns = Array.from({ length: Number(SOAK_TRIALS) }, (_, index) => index % kinds.length).sort(
  (a, b) => b - a,
);
const endings = {};

turns.forEach((turn, index) => {
  const { title, mode, fault, jobs } = kinds[turn];
  const [job, percent] = [pick(jobs), random(100)];
  test(`${index + 1}: ${title}, at ${percent}% of ${job}`, async () => {
    const ending = await mode.strike(job, fault, percent / 100);
    endings[ending] = (endings[ending] ?? 0) + 1;
  });
});

afterAll(() => {
  process.stderr.write(`Of ${turns.length} faults: ${JSON.stringify(endings)}\n`);
});
