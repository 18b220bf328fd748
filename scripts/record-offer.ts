// Records what a release offers, which test/promise holds later builds to.
// Usage: tsx scripts/record-offer.ts BUILT-CHECKOUT test/fixtures/offers/RELEASE
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { formatRecord } from './offer/record.ts';
import { PARTS, survey } from './offer/survey.ts';

const [checkout, folder] = process.argv.slice(2);
if (!folder) throw new Error('give a built checkout, and the folder for its record');
mkdirSync(folder, { recursive: true });
for (const part of Object.keys(PARTS) as (keyof typeof PARTS)[])
  writeFileSync(join(folder, `${part}.yaml`), formatRecord(await survey(resolve(checkout), part)));
