import { join } from 'node:path';
import { LANGUAGES } from '../../core/languages/registry.ts';
import type { TreebankSentence } from '../../core/tagging/training/examples.ts';
import { fileAt } from '../../formats/io/input-file.ts';
import { packagePath } from '../../formats/io/package-path.ts';
import { readTreebank } from '../../formats/tagging/models/treebank.ts';

/** Per language, the Universal Dependencies splits that its model learns from and those that it is scored on. */
export const SPLITS = new Map(
  LANGUAGES.flatMap(({ code, tagger }) => (tagger?.kind === 'model' ? [[code, tagger] as const] : [])),
);

/** Reads `LANGUAGE/LANGUAGE_SPLIT.conllu.gz` from the folder in UD_DATA, or else from the reference data. */
export function readSplit(language: string, split: string): Promise<TreebankSentence[]> {
  const folder = process.env.UD_DATA ?? packagePath('..', 'shared', 'data', 'ud');
  return readTreebank(fileAt(join(folder, language, `${language}_${split}.conllu.gz`)));
}
