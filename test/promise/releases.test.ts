import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../formats/io/package-path.ts';
import { breaches } from '../../scripts/offer/breaches.ts';
import { parseRecord } from '../../scripts/offer/record.ts';
import { PARTS, survey } from '../../scripts/offer/survey.ts';

const records = (...path) => packagePath('test', 'fixtures', 'offers', ...path);

test.each(Object.keys(PARTS))('a program that uses the %s of a release keeps working', async (part) => {
  const now = await survey(packagePath(), part);
  expect(readdirSync(records())).toContain('b50e869');
  for (const release of readdirSync(records())) {
    const promised = parseRecord(readFileSync(records(release, `${part}.yaml`), 'utf8'));
    expect(breaches(promised, now), release).toEqual([]);
  }
});
