import type { BothSides } from '../../core/alignment/bitext.ts';
import { primaryLanguage } from '../../core/text/language-code.ts';
import type { Variant } from './unit.ts';

/** The source and target language, where they are known. */
export type Languages = BothSides<string | undefined>;

const MOST_REMEMBERED = 1000;
const tags = new Map<string, string>();

/** One spelling for a code: "PT_br" and "por-BR" are "pt-BR". */
export function languageTag(code: string): string {
  let tag = tags.get(code);
  if (tag === undefined) {
    const subtags = code.trim().split(/[.@]/)[0].split(/[-_]/).slice(1, 3);
    const cased = subtags.map((subtag) =>
      subtag.length === 4 ? subtag[0].toUpperCase() + subtag.slice(1).toLowerCase() : subtag.toUpperCase(),
    );
    tag = [primaryLanguage(code), ...cased].join('-');
    if (tags.size < MOST_REMEMBERED) tags.set(code, tag);
  }
  return tag;
}

export function sameLanguage(first: string, second: string): boolean {
  const [a, b] = [languageTag(first), languageTag(second)];
  return a === b || a.split('-')[0] === b.split('-')[0];
}

function exactVariant(variants: Variant[], code: string | undefined): Variant | undefined {
  if (code === undefined) return undefined;
  return variants.find(
    ({ language }) => language !== undefined && languageTag(language) === languageTag(code),
  );
}

/** The variant in a language: of the same region if there is one, and else of any. */
export function matchingVariant(
  variants: Variant[],
  code: string | undefined,
  taken?: Variant,
): Variant | undefined {
  if (code === undefined) return undefined;
  const free = taken ? variants.filter((variant) => variant !== taken) : variants;
  return exactVariant(free, code) ?? free.find(({ language }) => language && sameLanguage(language, code));
}

/** The two wanted variants. Those that name no language fill the sides that are left, in order. */
export function chooseVariants(
  variants: Variant[],
  [sourceCode, targetCode]: Languages,
): BothSides<Variant | undefined> {
  const exactSource = exactVariant(variants, sourceCode);
  const source = exactSource ?? matchingVariant(variants, sourceCode, exactVariant(variants, targetCode));
  const target = matchingVariant(variants, targetCode, source);
  if (source && target) return [source, target];
  const unnamed = variants.filter(({ language }) => language === undefined);
  return [source ?? unnamed.shift(), target ?? unnamed.shift()];
}
