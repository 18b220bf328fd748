import { type PtdEntry, rankedTranslations, type SortedEntries } from '../../core/ptd/ptd.ts';
import { compareText } from '../../core/text/compare.ts';
import { fixedDecimals } from './decimals.ts';
import { quoteJson, quotePerl } from './escapes.ts';

/** Ties are taken as written, so that saving a dump again changes nothing, and in the order of NATools' sample. */
function dumpedTranslations(entry: PtdEntry): string {
  const lines = [...entry.translations].map(([word, probability]) => {
    const decimal = fixedDecimals(probability, 6);
    return { word, decimal, value: Number(decimal) };
  });
  lines.sort((a, b) => b.value - a.value || compareText(b.word, a.word));
  return lines.map(({ word, decimal }) => `          ${quotePerl(word)} => ${decimal},\n`).join('');
}

/** Lingua::PTD's written form. */
export async function* dumpText(entries: SortedEntries): AsyncGenerator<string> {
  yield 'use utf8;\n$a = {\n';
  for await (const [word, entry] of entries) {
    const translations = `      trans => {\n${dumpedTranslations(entry)}      }\n`;
    yield `  ${quotePerl(word)} => {\n      count => ${entry.count},\n${translations}  },\n`;
  }
  yield '}\n';
}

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
