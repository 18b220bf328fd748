import { beforeAll, describe, expect, test } from 'vitest';
import { seededRandom } from '../support/corpus.ts';
import { FAULTS } from '../support/faults/faults.ts';
import { runTrial, startRig } from '../support/faults/rig.ts';
import { stagesRun, WORKLOADS } from '../support/faults/workloads.ts';
import { hasRedisServer, reportMissing } from '../support/services.ts';

const KILL = 'a worker is killed';

if (!hasRedisServer) reportMissing('the fault tests restart Redis, and redis-server is not on the PATH');
const rig = hasRedisServer ? await startRig() : undefined;

// The soak strikes the other workloads too.
describe.runIf(hasRedisServer).each(['extract', 'align'])('%s gives the same bytes', (name) => {
  const workload = WORKLOADS[name];
  const random = seededRandom(9);
  let expected = '';
  let stages = [];

  beforeAll(async () => {
    const { job, output } = await runTrial(rig, workload);
    expected = output;
    stages = stagesRun(job);
    expect(expected.length).toBeGreaterThan(10_000);
  });

  test(`when ${KILL} in each kind of stage`, { timeout: 600_000 }, async () => {
    const kinds = new Map(stages.map((stage) => [stage.replace(/\d+/g, ''), stage]));
    for (const stage of kinds.values()) {
      expect((await runTrial(rig, workload, FAULTS[KILL], stage)).output, stage).toBe(expected);
    }
  });

  test.each(Object.keys(FAULTS).filter((fault) => fault !== KILL))('when %s', async (fault) => {
    const stage = stages[random(stages.length)];
    expect((await runTrial(rig, workload, FAULTS[fault], stage)).output, stage).toBe(expected);
  });
});
