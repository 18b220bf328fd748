import { readFile } from 'node:fs/promises';
import { languageOf } from '../../../core/languages/registry.ts';
import type { TaggerModel } from '../../../core/tagging/model.ts';
import { Tagger } from '../../../core/tagging/tagger/tagger.ts';
import { analyserOf, type TaggingAnalyser } from '../../../core/tagging/tagging-analyser.ts';
import { primaryLanguage } from '../../../core/text/language-code.ts';
import { packagePath } from '../../io/package-path.ts';
import { withSegmentation } from './segmentation.ts';
import { spellingDictionaryOf } from './spelling-dictionary.ts';
import { decodeModel } from './tagger-file.ts';

const analysers = new Map<string, Promise<TaggingAnalyser>>();

/** The best analyser that we have for a language. Any language has one. */
export function loadAnalyser(code: string): Promise<TaggingAnalyser> {
  const language = primaryLanguage(code);
  let analyser = analysers.get(language);
  if (!analyser) {
    analyser = createAnalyser(language);
    analysers.set(language, analyser);
    analyser.catch(() => analysers.delete(language));
  }
  return analyser;
}

/** An analyser from the bytes of a model that `termloom tagger train` wrote. `name` is for messages. */
export function analyserFromModel(bytes: Uint8Array, name: string): TaggingAnalyser {
  const model = decodeModel(bytes, name);
  return withSegmentation(analyserOf(model.language, taggerOf(model)));
}

/** A model at work, with the dictionary that it was trained with. */
export function taggerOf(model: TaggerModel): Tagger {
  return new Tagger(model, model.dictionary ? spellingDictionaryOf(model.language) : undefined);
}

export function shippedModelPath(language: string): string {
  return packagePath('models', 'taggers', `${language}.tagger`);
}

async function createAnalyser(language: string): Promise<TaggingAnalyser> {
  const { tagger } = languageOf(language);
  if (tagger?.kind === 'model') {
    const path = shippedModelPath(language);
    return analyserFromModel(await readFile(path), path);
  }
  if (tagger?.kind === 'kuromoji') return (await import('./kuromoji.ts')).loadJapaneseAnalyser(language);
  const { fallbackAnalyser } = await import('../../../core/tagging/fallback.ts');
  return fallbackAnalyser(language);
}
