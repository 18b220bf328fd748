import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Build, run } from './build.ts';
import { addField, type Feature, type Offer } from './offer.ts';

/** A variable that opens an item or a paragraph, or follows another, with the default in its brackets. */
const VARIABLE = /(?:^(?:- )?|\), )`((?:TERMLOOM|DATABASE|REDIS)_\w+)`(?: \((?:`(\w+)`|([\d.]+)))?/gm;

/** The variables of the manual's page of settings. A wrong value shows that a number is read, and within what bounds. */
export async function settings(build: Build): Promise<Offer> {
  const page = readFileSync(join(build.root, 'docs', 'reference', 'settings.md'), 'utf8');
  const feature: Feature = {};
  for (const [, name, word, number] of page.matchAll(VARIABLE)) {
    const stated = word ?? number;
    addField(feature, 'takes', name, { stated });
    if (!/^\d+$/.test(stated ?? '')) continue;
    const { status, stderr } = await run(build, ['termloom', 'migrate'], { [name]: 'many' });
    const [, min, max] = new RegExp(`${name} .*from (\\d+) to (\\d+)`).exec(stderr) ?? [];
    if (min) addField(feature, 'takes', name, { stated, min: Number(min), max: Number(max) });
    addField(feature, 'gives', `status if ${name} is wrong`, { values: [status] });
  }
  return { settings: feature };
}
