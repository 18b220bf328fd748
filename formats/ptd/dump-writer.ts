import { type Headword, rankedTranslations } from '../../core/ptd/ptd.ts';
import { fixedDecimals } from './decimals.ts';

/** Lingua::PTD's written form of entries that are already in order. */
export async function* dumpText(
  entries: Iterable<Headword> | AsyncIterable<Headword>,
): AsyncGenerator<string> {
  let text = 'use utf8;\n$a = {\n';
  for await (const [word, entry] of entries) {
    text += `  ${quoted(word)} => {\n      count => ${entry.count},\n      trans => {\n`;
    for (const [translation, probability] of rankedTranslations(entry)) {
      text += `          ${quoted(translation)} => ${fixedDecimals(probability, 6)},\n`;
    }
    text += '      }\n  },\n';
    if (text.length > 1 << 16) {
      yield text;
      text = '';
    }
  }
  yield `${text}}\n`;
}

function quoted(word: string): string {
  return `'${word.replace(/['\\]/g, '\\$&')}'`;
}
