// Rebuilds models/taggers: npm run models:taggers [-- LANGUAGE…]
import { writeFile } from 'node:fs/promises';
import { dividedTest, readSplits, SPLITS } from '../bench/support/treebanks.ts';
import { shippedModelPath } from '../formats/tagging/models/analyser.ts';
import { encodeModel } from '../formats/tagging/models/tagger-file.ts';
import { trainAsShipped } from './lexicons/recipe.ts';

const chosen = process.argv.slice(2);
for (const language of chosen.length > 0 ? chosen : SPLITS.keys()) {
  const splits = SPLITS.get(language);
  if (!splits)
    throw new Error(`no model ships for "${language}"; choose from ${[...SPLITS.keys()].join(', ')}`);
  const treebank = [
    ...(await readSplits(language, splits.training)),
    ...(await dividedTest(language, splits)).learned,
  ];
  const bytes = encodeModel(await trainAsShipped(language, treebank));
  await writeFile(shippedModelPath(language), bytes);
  console.log(`${language}: ${treebank.length} sentences, ${(bytes.length / 1e6).toFixed(1)} MB`);
}
