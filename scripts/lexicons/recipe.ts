import { existsSync } from 'node:fs';
import type { TaggerModel } from '../../core/tagging/model.ts';
import type { TreebankSentence } from '../../core/tagging/training/examples.ts';
import { type Lexicon, trainModel } from '../../core/tagging/training/train.ts';
import { spellingDictionaryOf } from '../../formats/tagging/models/spelling-dictionary.ts';

/** Trains on these sentences with all that the language's shipped model has beside its treebanks. */
export async function trainAsShipped(language: string, treebank: TreebankSentence[]): Promise<TaggerModel> {
  return trainModel(treebank, {
    language,
    lexicon: await lexiconOf(language),
    dictionary: spellingDictionaryOf(language),
  });
}

async function lexiconOf(language: string): Promise<Lexicon | undefined> {
  const script = new URL(`./${language}.ts`, import.meta.url);
  if (!existsSync(script)) return undefined;
  const { buildLexicon }: { buildLexicon: () => Lexicon } = await import(script.href);
  return buildLexicon();
}
