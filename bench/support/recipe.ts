import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import type { TreebankSentence } from '../../core/tagging/training/examples.ts';
import { type Lexicon, type TrainedModel, trainModel } from '../../core/tagging/training/train.ts';
import { spellingDictionaryOf, stemsPath } from '../../formats/tagging/models/spelling-dictionary.ts';

/** With a dictionary's features, more passes gain nothing. */
const EPOCHS_WITH_DICTIONARY = 5;

/** What `scripts/lexicons/CODE.ts` may export. A language with a spelling dictionary needs no such script. */
interface Script {
  buildLexicon?(): Lexicon;
  /** As a string, it is the file that `StemDictionary` reads. */
  buildStems?(): object | Promise<object>;
  adaptTreebank?(treebank: TreebankSentence[]): TreebankSentence[];
}

async function scriptOf(language: string): Promise<Script> {
  const url = new URL(`../../scripts/lexicons/${language}.ts`, import.meta.url);
  return existsSync(url) ? import(url.href) : {};
}

/** Trains on these sentences with all that the language's shipped model has beside its treebanks. */
export async function trainAsShipped(
  language: string,
  treebank: TreebankSentence[],
  apart?: ReadonlySet<TreebankSentence>,
): Promise<{ model: TrainedModel; lexicon?: Lexicon }> {
  const { buildLexicon, adaptTreebank } = await scriptOf(language);
  const dictionary = spellingDictionaryOf(language);
  const lexicon = buildLexicon?.();
  const options = { language, lexicon, dictionary, apart, epochs: dictionary && EPOCHS_WITH_DICTIONARY };
  return { model: trainModel(adaptTreebank?.(treebank) ?? treebank, options), lexicon };
}

export async function writeStems(language: string): Promise<void> {
  const stems = await (await scriptOf(language)).buildStems?.();
  if (stems) await writeFile(stemsPath(language), gzipSync(String(stems), { level: 9 }));
}
