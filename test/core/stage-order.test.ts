import { expect, test } from 'vitest';
import { awaitedAt } from '../../workers/contract/order.ts';
import { upTo } from '../../workers/contract/partitions.ts';
import { JOB_TYPES } from '../../workers/jobs/job-types.ts';

test.each([
  ['extract', {}],
  ['index', {}],
  ['glossary', {}],
  ['glossary', { rounds: 1 }],
  ['align', {}],
  ['align', { rounds: 1 }],
])('every stage of %s with %j is waited for once', (name, given) => {
  const type = JOB_TYPES.get(name);
  const stages = type.stages(type.options.parse(given));
  const awaited = upTo(stages.length + 1).flatMap((index) => awaitedAt(stages, index));
  const namesOf = (list) => list.map((stage) => stage.name).sort();
  expect(stages.some(({ neededBy }) => neededBy)).toBe(true);
  expect(namesOf(awaited)).toEqual(namesOf(stages));
});
