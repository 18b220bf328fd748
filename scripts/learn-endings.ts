// Rebuilds models/endings: npm run models:endings [-- LANGUAGE…]
import { writeFile } from 'node:fs/promises';
import { dividedTest, readSplits, SPLITS } from '../bench/support/treebanks.ts';
import { languageOf } from '../core/languages/registry.ts';
import { learnEndings } from '../core/matching/learn-endings.ts';
import { encodeEndings, endingsPath } from '../formats/inflection/endings.ts';

/** Their treebanks' lemmas are roots, which derived words share. Their profiles state all that inflects. */
const WITHOUT_ENDINGS = ['id', 'ko', 'zh'];

const chosen = process.argv.slice(2);
for (const [language, splits] of SPLITS) {
  if (WITHOUT_ENDINGS.includes(language) || (chosen.length > 0 && !chosen.includes(language))) continue;
  const treebank = [
    ...(await readSplits(language, splits.training)),
    ...(await dividedTest(language, splits)).learned,
  ];
  const rules = learnEndings(treebank, languageOf(language));
  await writeFile(endingsPath(language), encodeEndings(rules));
  console.log(`${language}: ${rules.length} rules`);
}
