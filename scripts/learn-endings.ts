// Rebuilds models/endings: npm run models:endings [-- LANGUAGE…]
import { writeFile } from 'node:fs/promises';
import { readSplit, SPLITS } from '../bench/support/treebanks.ts';
import { languageOf } from '../core/languages/registry.ts';
import { learnEndings } from '../core/matching/learn-endings.ts';
import { encodeEndings, endingsPath } from '../formats/inflection/endings.ts';

const chosen = process.argv.slice(2);
for (const [language, { training }] of SPLITS) {
  if (chosen.length > 0 && !chosen.includes(language)) continue;
  const treebank = (await Promise.all(training.map((split) => readSplit(language, split)))).flat();
  const rules = learnEndings(treebank, languageOf(language));
  await writeFile(endingsPath(language), encodeEndings(rules));
  console.log(`${language}: ${rules.length} rules`);
}
