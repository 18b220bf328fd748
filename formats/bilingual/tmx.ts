import type { InputFile } from '../io/input-file.ts';
import { childElements, readElements } from '../io/xml/elements.ts';
import { segmentText } from './inline-codes.ts';
import { matchingVariant } from './languages.ts';
import type { BilingualOptions, Unit } from './unit.ts';

/** TMX 1.1 to 1.4. */
export async function* readTmx(file: InputFile, options: BilingualOptions): AsyncGenerator<Unit> {
  let sourceLanguage: string | undefined;
  for await (const element of readElements(file, (name) => name === 'header' || name === 'tu', options)) {
    if (element.name === 'header') {
      sourceLanguage = element.attributes.srclang;
      continue;
    }
    const unit = childElements(element, 'tuv').map((variant) => ({
      language: variant.attributes['xml:lang'] || variant.attributes.lang || undefined,
      text: segmentText(childElements(variant, 'seg')[0]),
    }));
    const source = matchingVariant(unit, sourceLanguage) ?? matchingVariant(unit, element.attributes.srclang);
    yield source ? [source, ...unit.filter((variant) => variant !== source)] : unit;
  }
}
