import type { InputFile } from '../io/input-file.ts';
import { childElements, readElements } from '../io/xml/elements.ts';
import { segmentText } from './inline-codes.ts';
import { matchingVariant } from './languages.ts';
import type { BilingualOptions, Unit } from './unit.ts';

/** The author that Trados and memoQ give a machine's translation. */
const MACHINE_AUTHOR = /^MT!$/;

/** TMX 1.1 to 1.4. */
export async function* readTmx(file: InputFile, options: BilingualOptions): AsyncGenerator<Unit> {
  let sourceLanguage: string | undefined;
  for await (const element of readElements(file, (name) => name === 'header' || name === 'tu', options)) {
    if (element.name === 'header') {
      sourceLanguage = element.attributes.srclang;
      continue;
    }
    const variants = childElements(element, 'tuv').map((variant) => ({
      language: variant.attributes['xml:lang'] || variant.attributes.lang || undefined,
      text: segmentText(childElements(variant, 'seg')[0]),
    }));
    const source =
      matchingVariant(variants, sourceLanguage) ??
      matchingVariant(variants, sourceLanguage?.split(/[-_]/)[0]) ??
      matchingVariant(variants, element.attributes.srclang);
    const { tuid, changeid, creationid } = element.attributes;
    yield {
      id: tuid,
      line: element.line,
      state: MACHINE_AUTHOR.test(changeid ?? creationid ?? '') ? 'machine' : undefined,
      variants: source ? [source, ...variants.filter((variant) => variant !== source)] : variants,
    };
  }
}
