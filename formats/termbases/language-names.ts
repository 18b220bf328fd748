import { tagOf } from '../../core/termbases/tags.ts';
import { nameKey } from '../../core/termbases/values.ts';
import { languageName } from '../../core/text/language-code.ts';
import { USUAL_LANGUAGES } from '../tables/language-headings.ts';

const NAMING_LANGUAGES = ['en', 'fr', 'de', 'nl', 'es', 'pt', 'it'];
const CODE = /^[a-z]{2,3}([-_][a-z]{4})?([-_]([a-z]{2}|\d{3}))?$/i;
const QUALIFIERS = {
  prc: 'CN',
  uk: 'GB',
  usa: 'US',
  simplified: 'Hans',
  traditional: 'Hant',
  latin: 'Latn',
  cyrillic: 'Cyrl',
  latinamerica: '419',
};

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const pairsOfLetters = (): string[] => LETTERS.flatMap((first) => LETTERS.map((second) => first + second));

function namesIn(locale: string, type: 'language' | 'region', codes: string[]): [string, string][] {
  const names = new Intl.DisplayNames(locale, { type, fallback: 'none' });
  return codes.flatMap((code) => {
    const name = names.of(type === 'region' ? code.toUpperCase() : code);
    const current = name && Intl.getCanonicalLocales(type === 'region' ? `und-${code}` : code)[0];
    return name && current ? [[nameKey(name), current.replace('und-', '')]] : [];
  });
}

let languages: Map<string, string> | undefined;
let regions: Map<string, string> | undefined;

function languageCalled(key: string): string | undefined {
  languages ??= new Map([
    ...USUAL_LANGUAGES.flatMap((code) => namesIn(code, 'language', [code])),
    ...NAMING_LANGUAGES.slice(1).flatMap((locale) => namesIn(locale, 'language', USUAL_LANGUAGES)),
    ...namesIn('en', 'language', pairsOfLetters()),
  ]);
  return languages.get(key);
}

function regionCalled(key: string): string | undefined {
  regions ??= new Map([...namesIn('en', 'region', pairsOfLetters()), ...Object.entries(QUALIFIERS)]);
  return regions.get(key) ?? [...regions.values()].find((code) => code.toLowerCase() === key);
}

/** The tag of a code, or of a name as in "Français", "English (United States)" and "Chinese_PRC". */
export function languageNamed(text: string): string | undefined {
  if (CODE.test(text)) {
    const tag = tagOf(text);
    const [language] = tag.split('-');
    // Most words of three letters are the code of some language.
    const isLikely = !/^[a-z]{3}/i.test(text) || (USUAL_LANGUAGES.includes(language) && !/^cat$/i.test(text));
    if (isLikely && languageName(language)) return tag;
  }
  const words = text.split(/[^\p{L}\p{M}\p{N}]+/u).filter(Boolean);
  for (let length = Math.min(words.length, 2); length > 0; length--) {
    const language = languageCalled(nameKey(words.slice(0, length).join('')));
    if (language === undefined) continue;
    if (length === words.length) return language;
    const region = regionCalled(nameKey(words.slice(length).join('')));
    if (region) return `${language}-${region}`;
  }
  return undefined;
}

/** The tag of what a file states to be a language, be it a code or a name. */
export function statedLanguage(text: string): string | undefined {
  if (/^[a-z]{2,3}([-_][a-z\d]{1,8})*$/i.test(text.trim())) return tagOf(text);
  return languageNamed(text.trim());
}
