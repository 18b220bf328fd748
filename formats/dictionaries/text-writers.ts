import { rankedTranslations, type SortedEntries } from '../../core/dictionaries/ptd.ts';
import { fixedDecimals } from './decimals.ts';
import { quoteJson } from './escapes.ts';

/** One compact object, at full precision. */
export async function* jsonText(entries: SortedEntries): AsyncGenerator<string> {
  let separator = '';
  yield '{';
  for await (const [word, entry] of entries) {
    const pairs = rankedTranslations(entry).map(([text, probability]) => `${quoteJson(text)}:${probability}`);
    yield `${separator}${quoteJson(word)}:{"count":${entry.count},"trans":{${pairs.join(',')}}}`;
    separator = ',';
  }
  yield '}\n';
}

/** An OmegaT glossary of the pairs above `threshold`: word, translation, and a comment such as "cat 90%". */
export async function* tsvText(entries: SortedEntries, threshold = 0.5): AsyncGenerator<string> {
  const cell = (word: string): string => word.replace(/[\t\n\r]/g, ' ');
  for await (const [word, entry] of entries) {
    for (const [translation, probability] of rankedTranslations(entry)) {
      if (probability <= threshold) break;
      yield `${cell(word)}\t${cell(translation)}\t${cell(translation)} ${fixedDecimals(100 * probability, 0)}%\n`;
    }
  }
}
