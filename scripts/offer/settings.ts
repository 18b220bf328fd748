import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Build, run } from './build.ts';
import { addField, type Feature, type Offer } from './offer.ts';

const ROW = /^\| (`(?:TERMLOOM_|DATABASE_|REDIS_)[^|]*)\|([^|]*)\|[^|]*\|$/gm;

/** The variables of the manual's tables. A wrong value shows that a number is read, and within what bounds. */
export async function settings(build: Build): Promise<Offer> {
  const docs = join(build.root, 'docs');
  const pages = readdirSync(docs, { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.md'),
  );
  const manual = pages.map((name) => readFileSync(join(docs, name), 'utf8')).join('\n');
  const feature: Feature = {};
  for (const [, names, defaults] of manual.matchAll(ROW)) {
    for (const [i, name] of (names.match(/\w+/g) ?? []).entries()) {
      const stated = defaults.split(/[,;]/)[i]?.replaceAll('`', '').trim() || undefined;
      addField(feature, 'takes', name, { stated });
      if (!/^\d+$/.test(stated ?? '')) continue;
      const { status, stderr } = await run(build, ['termloom', 'migrate'], { [name]: 'many' });
      const [, min, max] = new RegExp(`${name} .*from (\\d+) to (\\d+)`).exec(stderr) ?? [];
      if (min) addField(feature, 'takes', name, { stated, min: Number(min), max: Number(max) });
      addField(feature, 'gives', `status if ${name} is wrong`, { values: [status] });
    }
  }
  return { settings: feature };
}
