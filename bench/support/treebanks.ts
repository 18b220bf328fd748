import { join } from 'node:path';
import type { ShippedModel } from '../../core/languages/language.ts';
import { LANGUAGES } from '../../core/languages/registry.ts';
import type { TreebankSentence } from '../../core/tagging/training/examples.ts';
import { fileAt } from '../../formats/io/input-file.ts';
import { packagePath } from '../../formats/io/package-path.ts';
import { readTreebank } from '../../formats/tagging/models/treebank.ts';
import { taggedByStem } from './korean-tags.ts';

/** Per language, the Universal Dependencies splits that its model learns from and those that it is scored on. */
export const SPLITS = new Map(
  LANGUAGES.flatMap(({ code, tagger }) => (tagger?.kind === 'model' ? [[code, tagger] as const] : [])),
);

/** Where Universal Dependencies' folder has another code than ours. */
const FOLDERS = new Map([['no', 'nb']]);
/** Where a language's treebanks must first be brought to one convention. */
const RETAGGING = new Map([['ko', taggedByStem]]);
/** Where treebanks are scarce, only this many words at the end of the test splits are kept from the model. */
const RESERVED_WORDS = 2500;

/** Reads `LANGUAGE/LANGUAGE_SPLIT.conllu.gz` from the folder in UD_DATA, or else from the reference data. */
export async function readSplit(language: string, split: string): Promise<TreebankSentence[]> {
  const root = process.env.UD_DATA ?? packagePath('..', 'shared', 'data', 'ud');
  const treebank = await readTreebank(
    fileAt(join(root, FOLDERS.get(language) ?? language, `${language}_${split}.conllu.gz`)),
  );
  return treebank.map((sentence) => RETAGGING.get(language)?.(sentence) ?? sentence);
}

export async function readSplits(language: string, splits: readonly string[]): Promise<TreebankSentence[]> {
  return (await Promise.all(splits.map((split) => readSplit(language, split)))).flat();
}

/** The test splits, as the sentences that the shipped model learns from and those that it never sees. */
export async function dividedTest(
  language: string,
  { test, isScarce }: ShippedModel,
): Promise<{ learned: TreebankSentence[]; unseen: TreebankSentence[] }> {
  const sentences = await readSplits(language, test);
  let cut = isScarce ? sentences.length : 0;
  for (let words = 0; cut > 0 && words < RESERVED_WORDS; cut--) words += sentences[cut - 1].length;
  return { learned: sentences.slice(0, cut), unseen: sentences.slice(cut) };
}
