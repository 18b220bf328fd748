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
    const script = /@latin$/i.test(code) ? ['Latn'] : [];
    tag = [primaryLanguage(code), ...script, ...cased].join('-');
    if (tags.size < MOST_REMEMBERED) tags.set(code, tag);
  }
  return tag;
}

export function sameLanguage(first: string, second: string): boolean {
  const [a, b] = [languageTag(first), languageTag(second)];
  return a === b || a.split('-')[0] === b.split('-')[0];
}

const scripts = new Map<string, string | undefined>();

/** The script that a tag names, or that its region implies. */
function scriptOf(tag: string): string | undefined {
  if (!scripts.has(tag) && scripts.size < MOST_REMEMBERED) {
    const isWellFormed = /^[a-z]{2,3}(-[A-Z][a-z]{3})?(-[A-Z]{2}|-\d{3})?$/.test(tag);
    scripts.set(tag, isWellFormed ? new Intl.Locale(tag).maximize().script : undefined);
  }
  return scripts.get(tag);
}

/** Whether text in one may stand for text in the other: fr for fr-CA and zh-Hans for zh-CN, but not fr-CA for fr-FR. */
export function sameVariety(first: string, second: string): boolean {
  const [a, b] = [languageTag(first), languageTag(second)];
  if (a === b) return true;
  if (!sameLanguage(a, b)) return false;
  if (!a.includes('-') || !b.includes('-')) return true;
  const [regionA, regionB] = [a, b].map((tag) => /-([A-Z]{2}|\d{3})$/.exec(tag)?.[1]);
  return scriptOf(a) === scriptOf(b) && (!regionA || !regionB || regionA === regionB);
}

/** Whether some of these could not stand for each other. */
export function hasRivalVarieties(tags: string[]): boolean {
  return tags.some((a) => tags.some((b) => sameLanguage(a, b) && !sameVariety(a, b)));
}

function exactVariant(variants: Variant[], code: string | undefined): Variant | undefined {
  if (code === undefined) return undefined;
  return variants.find(
    ({ language }) => language !== undefined && languageTag(language) === languageTag(code),
  );
}

/** The variant in a language: of the same region if there is one, but never of another than was named. */
export function matchingVariant(
  variants: Variant[],
  code: string | undefined,
  taken?: Variant,
): Variant | undefined {
  if (code === undefined) return undefined;
  const free = taken ? variants.filter((variant) => variant !== taken) : variants;
  return exactVariant(free, code) ?? free.find(({ language }) => language && sameVariety(language, code));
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
