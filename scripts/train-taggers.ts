// Rebuilds models/taggers: npm run models:taggers [-- LANGUAGE…]
import { writeFile } from 'node:fs/promises';
import { trainAsShipped, writeStems } from '../bench/support/recipe.ts';
import { dividedTest, readSplit, SPLITS } from '../bench/support/treebanks.ts';
import type { TreebankSentence } from '../core/tagging/training/examples.ts';
import { separateLexicon } from '../core/tagging/training/separate.ts';
import { shippedModelPath, supplementPath } from '../formats/tagging/models/analyser.ts';
import { encodeModel, encodeSupplement } from '../formats/tagging/models/tagger-file.ts';

const chosen = process.argv.slice(2);
for (const language of chosen.length > 0 ? chosen : SPLITS.keys()) {
  const splits = SPLITS.get(language);
  if (!splits)
    throw new Error(`no model ships for "${language}"; choose from ${[...SPLITS.keys()].join(', ')}`);
  await writeStems(language);
  const treebank: TreebankSentence[] = [];
  const apart = new Set<TreebankSentence>();
  for (const split of splits.training) {
    for (const sentence of await readSplit(language, split)) {
      treebank.push(sentence);
      if (splits.supplement?.includes(split)) apart.add(sentence);
    }
  }
  treebank.push(...(await dividedTest(language, splits)).learned);

  const trained = await trainAsShipped(language, treebank, apart);
  const { weightsApart, ...whole } = trained.model;
  const { model, supplement } =
    splits.supplement && trained.lexicon
      ? separateLexicon(whole, trained.lexicon)
      : { model: whole, supplement: undefined };
  const bytes = encodeModel(model);
  await writeFile(shippedModelPath(language), bytes);
  if (supplement)
    await writeFile(supplementPath(language), encodeSupplement({ ...supplement, weights: weightsApart }));
  console.log(`${language}: ${treebank.length} sentences, ${(bytes.length / 1e6).toFixed(1)} MB`);
}
