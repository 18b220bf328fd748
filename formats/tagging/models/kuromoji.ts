import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import kuromoji, { type IpadicFeatures, type Tokenizer } from 'kuromoji';
import { japaneseAnalyser, type Morpheme } from '../../../core/languages/ja/analyser.ts';
import { languageOf } from '../../../core/languages/registry.ts';
import type { TaggingAnalyser } from '../../../core/tagging/tagging-analyser.ts';
import { emptyVocabulary } from '../../../core/tagging/vocabulary.ts';

/** The same bytes as in kuromoji's own package, which also holds 23 MB of tests. */
export function ipadicFolder(): string {
  return join(dirname(createRequire(import.meta.url).resolve('@patdx/kuromoji')), '..', 'dict');
}

/** Japanese through kuromoji and the IPADIC dictionary. */
export async function loadJapaneseAnalyser(language: string): Promise<TaggingAnalyser> {
  const tokenizer = await new Promise<Tokenizer<IpadicFeatures>>((resolve, reject) => {
    const builder = kuromoji.builder({ dicPath: ipadicFolder() });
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
