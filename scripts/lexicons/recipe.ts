import { existsSync } from 'node:fs';
import type { TaggerModel } from '../../core/tagging/model.ts';
import type { TreebankSentence } from '../../core/tagging/training/examples.ts';
import { type Lexicon, trainModel } from '../../core/tagging/training/train.ts';
import { spellingDictionaryOf } from '../../formats/tagging/models/spelling-dictionary.ts';

/** Trains on these sentences with all that the language's shipped model has beside its treebanks. */
export async function trainAsShipped(language: string, treebank: TreebankSentence[]): Promise<TaggerModel> {
  const { buildLexicon, adaptTreebank } = await recipeOf(language);
  return trainModel(adaptTreebank?.(treebank) ?? treebank, {
    language,
    lexicon: buildLexicon?.(),
    dictionary: spellingDictionaryOf(language),
  });
}

/** What a language's script beside this one may export. */
interface Recipe {
  buildLexicon?(): Lexicon;
  adaptTreebank?(treebank: TreebankSentence[]): TreebankSentence[];
}

async function recipeOf(language: string): Promise<Recipe> {
  const script = new URL(`./${language}.ts`, import.meta.url);
  return existsSync(script) ? import(script.href) : {};
}
