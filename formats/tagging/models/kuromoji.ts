import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { IpadicFeatures, Tokenizer } from 'kuromoji';
import { codeOf } from '../../../core/errors.ts';
import { japaneseAnalyser, type Morpheme } from '../../../core/languages/ja/analyser.ts';
import { languageOf } from '../../../core/languages/registry.ts';
import { fallbackAnalyser } from '../../../core/tagging/fallback.ts';
import type { TaggingAnalyser } from '../../../core/tagging/tagging-analyser.ts';
import { emptyVocabulary } from '../../../core/tagging/vocabulary.ts';

const INSTALL_IT = 'For better Japanese, run "npm install kuromoji" (41 MB) where termloom is installed.';

/** Japanese through kuromoji, which is too large to install for everyone; without it, the fallback. */
export async function loadJapaneseAnalyser(language: string): Promise<TaggingAnalyser> {
  let manifest: string;
  try {
    manifest = createRequire(import.meta.url).resolve('kuromoji/package.json');
  } catch (error) {
    if (codeOf(error) === 'MODULE_NOT_FOUND') return fallbackAnalyser(language, INSTALL_IT);
    throw error;
  }
  const { default: kuromoji } = await import('kuromoji');
  const tokenizer = await new Promise<Tokenizer<IpadicFeatures>>((resolve, reject) => {
    const builder = kuromoji.builder({ dicPath: join(dirname(manifest), 'dict') });
    builder.build((error, built) => (error ? reject(error) : resolve(built)));
  });
  const analyser = japaneseAnalyser((text) => tokenizer.tokenize(text).map(morphemeOf));
  return { ...analyser, vocabulary: emptyVocabulary(languageOf(language).lowerCase) };
}

function morphemeOf(word: IpadicFeatures): Morpheme {
  const levels = [word.pos, word.pos_detail_1, word.pos_detail_2, word.pos_detail_3];
  return {
    form: word.surface_form,
    lemma: word.basic_form === '*' ? undefined : word.basic_form,
    tag: levels.filter((level) => level !== '*').join('-'),
  };
}
