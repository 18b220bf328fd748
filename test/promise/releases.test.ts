import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../formats/io/package-path.ts';
import { breaches } from '../../scripts/offer/breaches.ts';
import { parseRecord } from '../../scripts/offer/record.ts';
import { PARTS, survey } from '../../scripts/offer/survey.ts';

const records = (...path) => packagePath('test', 'fixtures', 'offers', ...path);

/** Limits that were lifted on purpose: a program that relied on the default now gets more. */
const LIFTED = /options\.maxCandidates had default 1[05]0000, now undefined$/;

test.each(Object.keys(PARTS))('a program that uses the %s of a release keeps working', async (part) => {
  const now = await survey(packagePath(), part);
  expect(readdirSync(records())).toContain('b50e869');
  for (const release of readdirSync(records())) {
    const promised = parseRecord(readFileSync(records(release, `${part}.yaml`), 'utf8'));
    expect(
      breaches(promised, now).filter((breach) => !LIFTED.test(breach)),
      release,
    ).toEqual([]);
  }
});
