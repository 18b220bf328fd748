// Rebuilds models/taggers: npm run models:taggers [-- LANGUAGE…]
import { writeFile } from 'node:fs/promises';
import { readSplit, SPLITS } from '../bench/support/treebanks.ts';
import { type Lexicon, trainModel } from '../core/tagging/training/train.ts';
import { shippedModelPath } from '../formats/tagging/models/analyser.ts';
import { encodeModel } from '../formats/tagging/models/tagger-file.ts';

const chosen = process.argv.slice(2);
for (const language of chosen.length > 0 ? chosen : SPLITS.keys()) {
  const splits = SPLITS.get(language);
  if (!splits)
    throw new Error(`no model ships for "${language}"; choose from ${[...SPLITS.keys()].join(', ')}`);
  const treebank = (await Promise.all(splits.training.map((split) => readSplit(language, split)))).flat();
  const { buildLexicon }: { buildLexicon: () => Lexicon } = await import(`./lexicons/${language}.ts`);
  const bytes = encodeModel(trainModel(treebank, { language, lexicon: buildLexicon() }));
  await writeFile(shippedModelPath(language), bytes);
  console.log(`${language}: ${treebank.length} sentences, ${(bytes.length / 1e6).toFixed(1)} MB`);
}
