import { isLanguageTag } from '../../core/text/language-code.ts';

/** A code between separators, with the one before it: ".fr-FR", "_pt_BR", Android's "-pt-rBR" and "-b+sr+Latn". */
const CODE_IN_NAME =
  /(?:^|[./\\_-])(?:b\+)?(Base(?=\.lproj)|(?:[a-z]{2}|[A-Z]{2}|fil)(?:[-_+][A-Z][a-z]{3})?(?:[-_+](?:r?[A-Z]{2}|\d{3})|-[a-z]{2})?)(?=[./\\_-]|$)/g;

export interface NamedLanguage {
  /** What a file's name shares with those of its translations. */
  stem: string;
  /** None for the default language, as in `values/strings.xml`. */
  language?: string;
}

function readingsOf(name: string): NamedLanguage[] {
  return [...name.matchAll(CODE_IN_NAME)].flatMap(({ 0: found, 1: code, index }) => {
    const stem = name.slice(0, index) + name.slice(index + found.length);
    const language = code.replace(/-r(?=[A-Z]{2})|\+/g, '-');
    if (code === 'Base') return { stem };
    return isLanguageTag(language) ? { stem, language } : [];
  });
}

/** The language in each name. Many parts of a path may look like one: that counts in which it differs from others. */
export function languagesInNames(names: string[]): NamedLanguage[] {
  const readings = names.map((name) => [...readingsOf(name).reverse(), { stem: name }]);
  const counts = new Map<string, number>();
  for (const { stem } of readings.flat()) counts.set(stem, (counts.get(stem) ?? 0) + 1);
  const count = ({ stem }: NamedLanguage): number => counts.get(stem) ?? 0;
  return readings.map((ofName) => ofName.toSorted((a, b) => count(b) - count(a))[0]);
}
