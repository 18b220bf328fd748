import { readFileSync } from 'node:fs';
import { languageOf } from '../../../core/languages/registry.ts';
import { segmentingAnalyser, segmentingConventions } from '../../../core/tagging/segmenting-analyser.ts';
import type { TaggingAnalyser } from '../../../core/tagging/tagging-analyser.ts';
import type { Conventions } from '../../../core/text/conventions.ts';
import type { WordCost } from '../../../core/text/segmentation.ts';
import { referencePath } from '../../weighting/references/load.ts';
import { tableEntries } from '../../weighting/references/table.ts';

const tables = new Map<string, Map<string, number>>();

/** The costs are the language's general frequencies, which are read when a word is first looked up. */
export function wordCostOf(language: string): WordCost {
  const { code } = languageOf(language);
  return (word) => {
    let table = tables.get(code);
    if (!table) {
      table = tableEntries(readFileSync(referencePath(code)), referencePath(code));
      tables.set(code, table);
    }
    return table.get(word);
  };
}

/** What `tokenise` needs to find the same words as the language's analyser, without tagging. */
export function conventionsOf(language: string): Conventions {
  const conventions = segmentingConventions(language, wordCostOf(language));
  const enclitic = languageOf(language).segmentation?.enclitic;
  return enclitic ? { ...conventions, enclitic } : conventions;
}

export function withSegmentation(analyser: TaggingAnalyser): TaggingAnalyser {
  const { language } = analyser;
  return languageOf(language).segmentation ? segmentingAnalyser(analyser, wordCostOf(language)) : analyser;
}
