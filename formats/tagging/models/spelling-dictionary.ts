import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { languageOf } from '../../../core/languages/registry.ts';
import type { Dictionary } from '../../../core/tagging/dictionary/dictionary.ts';
import { HunspellDictionary } from '../../../core/tagging/dictionary/hunspell.ts';

const dictionaries = new Map<string, Dictionary>();

/** The spelling dictionary that a language's profile names. Most are copyleft, so each stays in a package of its own. */
export function spellingDictionaryOf(language: string): Dictionary | undefined {
  const { tagger } = languageOf(language);
  if (tagger?.kind !== 'model' || !tagger.dictionary) return undefined;
  const dictionary = dictionaries.get(tagger.dictionary) ?? readHunspell(tagger.dictionary);
  dictionaries.set(tagger.dictionary, dictionary);
  return dictionary;
}

function readHunspell(packageName: string): Dictionary {
  const folder = dirname(createRequire(import.meta.url).resolve(packageName));
  return new HunspellDictionary(
    readFileSync(join(folder, 'index.aff'), 'utf8'),
    readFileSync(join(folder, 'index.dic')),
  );
}
