import { readFile } from 'node:fs/promises';
import { gunzipSync, gzipSync } from 'node:zlib';
import { codeOf } from '../../../core/errors.ts';
import { languageOf } from '../../../core/languages/registry.ts';
import type { EndingRule, WordClass } from '../../../core/matching/endings.ts';
import { Morphology } from '../../../core/matching/morphology.ts';
import type { TaggingAnalyser } from '../../../core/tagging/tagging-analyser.ts';
import { packagePath } from '../../io/package-path.ts';
import { loadAnalyser } from './analyser.ts';

export function endingsPath(language: string): string {
  return packagePath('models', 'endings', `${language}.tsv.gz`);
}

export function encodeEndings(rules: readonly EndingRule[]): Buffer {
  const lines = rules.map(({ wordClass, ending, replacement }) => `${wordClass}\t${ending}\t${replacement}`);
  return gzipSync(lines.join('\n'), { level: 9 });
}

async function readEndings(language: string): Promise<EndingRule[]> {
  try {
    const lines = String(gunzipSync(await readFile(endingsPath(language)))).split('\n');
    return lines
      .map((line) => line.split('\t'))
      .map(([wordClass, ending, replacement]) => ({
        wordClass: wordClass as WordClass,
        ending,
        replacement,
      }));
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return [];
    throw error;
  }
}

const morphologies = new WeakMap<TaggingAnalyser, Morphology>();

/** What we know of how a language inflects. Any language has one. */
export async function loadMorphology(code: string): Promise<Morphology> {
  const language = languageOf(code);
  const analyser = await loadAnalyser(language.code);
  if (!morphologies.has(analyser)) {
    const rules = language.tagger?.kind === 'model' ? await readEndings(language.code) : [];
    morphologies.set(analyser, new Morphology(language, analyser, rules));
  }
  return morphologies.get(analyser) as Morphology;
}
