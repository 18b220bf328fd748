import { resolve } from 'node:path';
import { measureAccuracy } from '../../../core/tagging/training/accuracy.ts';
import type { TreebankSentence } from '../../../core/tagging/training/examples.ts';
import { trainModel } from '../../../core/tagging/training/train.ts';
import { checkLanguage } from '../../../core/text/language-code.ts';
import { inputFile } from '../../../formats/io/find-files.ts';
import type { InputFile } from '../../../formats/io/input-file.ts';
import { checkEncoding } from '../../../formats/io/text/encodings.ts';
import { taggerOf } from '../../../formats/tagging/models/analyser.ts';
import { spellingDictionaryOf } from '../../../formats/tagging/models/spelling-dictionary.ts';
import { encodeModel } from '../../../formats/tagging/models/tagger-file.ts';
import { readTreebank } from '../../../formats/tagging/models/treebank.ts';
import { documentsAt } from '../files/protected-files.ts';
import { counted, inform, warn } from '../messages.ts';
import { checkWritable, writeOutput } from '../output.ts';

export interface TrainFlags {
  lang: string;
  out: string;
  test?: string[];
  rounds?: number;
  encoding?: string;
}

/** A treebank's folder also holds a README, a licence and statistics. */
const TREEBANK_NAME = /\.conll[ux]?(?:\.\w+)?$/i;

export async function train(paths: string[], flags: TrainFlags): Promise<void> {
  const language = checkLanguage(flags.lang);
  if (flags.encoding) checkEncoding(flags.encoding);
  checkWritable(flags.out);
  const read = (file: InputFile) =>
    readTreebank(file, { encoding: flags.encoding, warn: (message) => warn(`${file.name}: ${message}`) });

  const tests = new Map<string, TreebankSentence[]>();
  for (const path of flags.test ?? []) tests.set(path, await read(await inputFile(path)));
  const heldOut = new Set([...tests.keys()].map((path) => resolve(path)));
  const treebanks: TreebankSentence[][] = [];
  for (const path of paths) {
    for await (const file of documentsAt([path], 'tagged text')) {
      const isNamed = path === '-' || file.name === path;
      if ((isNamed || TREEBANK_NAME.test(file.name)) && !heldOut.has(resolve(file.name)))
        treebanks.push(await read(file));
    }
  }

  const sentences = treebanks.flat();
  inform(`Training on ${counted(sentences.length, 'sentence')} from ${counted(treebanks.length, 'file')}`);
  const model = trainModel(sentences, {
    language,
    dictionary: spellingDictionaryOf(language),
    epochs: flags.rounds,
    onEpoch: process.stderr.isTTY ? (done, total) => inform(`Pass ${done} of ${total}`) : undefined,
  });
  const bytes = encodeModel(model);
  await writeOutput(bytes, flags.out);
  inform(`Wrote ${flags.out} (${counted(Math.ceil(bytes.length / 1000), 'kB', 'kB')})`);

  for (const [path, treebank] of tests) {
    const { words, upos, lemmas } = measureAccuracy(taggerOf(model), treebank);
    const ofLemmas = Number.isNaN(lemmas) ? '' : `, lemmas of nouns, adjectives and verbs ${percent(lemmas)}`;
    inform(`${path}: ${counted(words, 'word')}, UPOS ${percent(upos)}${ofLemmas}`);
  }
}

function percent(share: number): string {
  return `${(100 * share).toFixed(2)}%`;
}
