import { join } from 'node:path';
import type { TreebankSentence } from '../core/tagging/training/examples.ts';
import { fileAt } from '../formats/io/input-file.ts';
import { packagePath } from '../formats/io/package-path.ts';
import { readTreebank } from '../formats/tagging/models/treebank.ts';

/** Per language, the Universal Dependencies splits that its model learns from and those that it is scored on. */
export const SPLITS = new Map(
  Object.entries({
    en: { training: ['ewt-ud-train', 'ewt-ud-dev', 'pud-ud-test'], test: ['ewt-ud-test'] },
    fr: {
      training: ['sequoia-ud-train', 'sequoia-ud-dev', 'gsd-ud-dev'],
      test: ['gsd-ud-test', 'sequoia-ud-test'],
    },
    nl: { training: ['alpino-ud-dev', 'lassysmall-ud-dev', 'lassysmall-ud-test'], test: ['alpino-ud-test'] },
    pt: { training: ['bosque-ud-train', 'bosque-ud-dev'], test: ['bosque-ud-test'] },
    de: { training: ['gsd-ud-dev', 'pud-ud-test'], test: ['gsd-ud-test'] },
    es: { training: ['gsd-ud-dev', 'pud-ud-test'], test: ['gsd-ud-test'] },
  }),
);

/** Reads `LANGUAGE/LANGUAGE_SPLIT.conllu.gz` from the folder in UD_DATA, or else from the reference data. */
export function readSplit(language: string, split: string): Promise<TreebankSentence[]> {
  const folder = process.env.UD_DATA ?? packagePath('..', 'shared', 'data', 'ud');
  return readTreebank(fileAt(join(folder, language, `${language}_${split}.conllu.gz`)));
}
