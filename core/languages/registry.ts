import { primaryLanguage } from '../text/language-code.ts';
import { defineLanguage } from './define.ts';
import * as folders from './folders.ts';
import type { Language } from './language.ts';
import { OTHER_LANGUAGES } from './others.ts';

/** The languages that have a folder, by code. */
export const LANGUAGES: readonly Language[] = Object.values(folders);

const profiles = new Map(LANGUAGES.map((language) => [language.code, language]));

/** The profile for any code or tag, such as `pt-BR`. A language that we know nothing of has the defaults. */
export function languageOf(tag: string): Language {
  const code = profiles.has(tag) ? tag : primaryLanguage(tag);
  let language = profiles.get(code);
  if (!language) {
    language = defineLanguage(OTHER_LANGUAGES.find((other) => other.code === code) ?? { code });
    profiles.set(code, language);
  }
  return language;
}
