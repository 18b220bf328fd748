import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { languageOf } from '../../../core/languages/registry.ts';
import { withDerivedWords } from '../../../core/tagging/derived-words.ts';
import type { TaggerModel } from '../../../core/tagging/model.ts';
import { supplemented } from '../../../core/tagging/supplement.ts';
import { Tagger } from '../../../core/tagging/tagger/tagger.ts';
import {
  analyserOf,
  numberingAnalyserOf,
  type TaggingAnalyser,
} from '../../../core/tagging/tagging-analyser.ts';
import { primaryLanguage } from '../../../core/text/language-code.ts';
import { packagePath } from '../../io/package-path.ts';
import { withSegmentation } from './segmentation.ts';
import { spellingDictionaryOf } from './spelling-dictionary.ts';
import { decodeModel, decodeSupplement } from './tagger-file.ts';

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

let latest: { bytes: Uint8Array; analyser: TaggingAnalyser } | undefined;

/** An analyser from the bytes of a model that `termloom tagger train` wrote. `name` is for messages. */
export function analyserFromModel(bytes: Uint8Array, name: string): TaggingAnalyser {
  // Each of a corpus's shards asks for the same, and a new tagger would have to learn every word again.
  if (!latest || Buffer.compare(latest.bytes, bytes) !== 0)
    latest = { bytes: new Uint8Array(bytes), analyser: decodeAnalyser(bytes, name) };
  return latest.analyser;
}

/** Frees up to 100 MB for each that nobody else holds. */
export function forgetAnalysers(): void {
  analysers.clear();
  latest = undefined;
}

function decodeAnalyser(bytes: Uint8Array, name: string): TaggingAnalyser {
  const model = decodeModel(bytes, name);
  const [language, tagger] = [languageOf(model.language), taggerOf(model)];
  const analyser = withSegmentation(numberingAnalyserOf(model.language, tagger));
  const derivedWord = language.tagger?.kind === 'model' ? language.tagger.derivedWord : undefined;
  if (!derivedWord) return analyser;
  return {
    ...analyserOf(model.language, withDerivedWords(tagger, language, derivedWord)),
    withRoots: analyser,
  };
}

/** A model at work, with the supplement or the dictionary that it was trained with. */
export function taggerOf(model: TaggerModel): Tagger {
  const whole = model.hasSupplement
    ? supplemented(model, decodeSupplement(readFileSync(supplementPath(model.language))))
    : model;
  return new Tagger(whole, model.dictionary ? spellingDictionaryOf(model.language) : undefined);
}

export function shippedModelPath(language: string): string {
  return packagePath('models', 'taggers', `${language}.tagger`);
}

export function supplementPath(language: string): string {
  return packagePath('models', 'taggers', `${primaryLanguage(language)}.supplement`);
}

async function createAnalyser(language: string): Promise<TaggingAnalyser> {
  const { tagger } = languageOf(language);
  if (tagger?.kind === 'model') {
    const path = shippedModelPath(language);
    return decodeAnalyser(await readFile(path), path);
  }
  if (tagger?.kind === 'kuromoji') return (await import('./kuromoji.ts')).loadJapaneseAnalyser(language);
  const { fallbackAnalyser } = await import('../../../core/tagging/fallback.ts');
  return fallbackAnalyser(language);
}
