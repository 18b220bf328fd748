import { languageOf } from '../../../core/languages/registry.ts';
import { Morphology } from '../../../core/matching/morphology.ts';
import type { TaggingAnalyser } from '../../../core/tagging/tagging-analyser.ts';
import { readEndings } from '../../inflection/endings.ts';
import { loadAnalyser } from './analyser.ts';

const morphologies = new WeakMap<TaggingAnalyser, Morphology>();

/** What we know of how a language inflects. Any language has one. */
export async function loadMorphology(code: string): Promise<Morphology> {
  const language = languageOf(code);
  const analyser = await loadAnalyser(language.code);
  if (!morphologies.has(analyser)) {
    const rules = /^[a-z]{2,3}$/.test(language.code) ? await readEndings(language.code) : [];
    morphologies.set(analyser, new Morphology(language, analyser, rules));
  }
  return morphologies.get(analyser) as Morphology;
}
