import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { Paradigms, ShippedDictionary } from '../../../core/languages/language.ts';
import { languageOf } from '../../../core/languages/registry.ts';
import type { Dictionary } from '../../../core/tagging/dictionary/dictionary.ts';
import { HunspellDictionary } from '../../../core/tagging/dictionary/hunspell.ts';
import { ParadigmDictionary } from '../../../core/tagging/dictionary/paradigms.ts';
import { StemDictionary } from '../../../core/tagging/dictionary/stems.ts';
import { packagePath } from '../../io/package-path.ts';

const dictionaries = new Map<string, Dictionary>();

/** The dictionary that a language's profile names. */
export function spellingDictionaryOf(language: string): Dictionary | undefined {
  const { tagger } = languageOf(language);
  if (tagger?.kind !== 'model' || !tagger.dictionary) return undefined;
  const dictionary =
    dictionaries.get(language) ?? readDictionary(language, tagger.dictionary, tagger.paradigms);
  dictionaries.set(language, dictionary);
  return dictionary;
}

export function stemsPath(language: string): string {
  return packagePath('models', 'taggers', `${language}.stems.gz`);
}

function readDictionary(language: string, name: ShippedDictionary, paradigms?: Paradigms): Dictionary {
  if (name === 'stems') return new StemDictionary(gunzipSync(readFileSync(stemsPath(language))));
  // Most spelling dictionaries are copyleft, so each stays in a package of its own.
  const folder = dirname(createRequire(import.meta.url).resolve(name));
  const hunspell = new HunspellDictionary(
    readFileSync(join(folder, 'index.aff'), 'utf8'),
    readFileSync(join(folder, 'index.dic')),
  );
  return paradigms ? new ParadigmDictionary(hunspell, paradigms) : hunspell;
}
