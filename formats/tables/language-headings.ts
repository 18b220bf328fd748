import { languageName, primaryLanguage } from '../../core/text/language-code.ts';
import { headingKey } from './outline.ts';

/** Languages whose names head the columns of most glossaries. Any other is known when the user names it. */
export const USUAL_LANGUAGES = 'en fr de nl es pt it pl cs ru sv da fi hu ro el tr uk ja zh ko ar ca'.split(
  ' ',
);
const NAMING_LANGUAGES = ['en', 'fr', 'de', 'nl', 'es', 'pt'];

const namesByLanguage = new Map<string, Set<string>>();

function namesOf(language: string): Set<string> {
  let names = namesByLanguage.get(language);
  if (!names) {
    const locales = languageName(language) ? [...NAMING_LANGUAGES, language] : [];
    names = new Set(
      locales.map((locale) =>
        headingKey(new Intl.DisplayNames(locale, { type: 'language' }).of(language) ?? ''),
      ),
    );
    namesByLanguage.set(language, names);
  }
  return names;
}

/** Whether a heading names the language: "fr", "fr-CA", "FRA", "French", "Français", "Term (FR)" or "text_fr". */
export function namesLanguage(heading: string, code: string): boolean {
  const language = primaryLanguage(code);
  if (heading.length > 40) return false;
  if (/^[a-z]{2,3}([-_][a-z]{2,4})?$/i.test(heading) && primaryLanguage(heading) === language) return true;
  const rest = headingKey(heading.replace(/[()[\]]/g, ' '))
    .replace(/\b(terms?|terme|text|source|target|translation)\b/g, '')
    .trim();
  return rest === language || namesOf(language).has(rest) || namesOf(language).has(headingKey(heading));
}

export function namesAnyLanguage(heading: string): boolean {
  return USUAL_LANGUAGES.some((language) => namesLanguage(heading, language));
}
