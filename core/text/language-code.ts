import { UsageError } from '../errors.ts';

/** Codes and names that ICU does not map to the code under which we keep a language's data. */
const ALIASES = new Map(
  Object.entries({
    nb: 'no',
    nn: 'no',
    fil: 'tl',
    zlm: 'ms',
    english: 'en',
    french: 'fr',
    dutch: 'nl',
    german: 'de',
    spanish: 'es',
    portuguese: 'pt',
    italian: 'it',
    japanese: 'ja',
    chinese: 'zh',
  }),
);

/** The shortest ISO 639 code, without region or script: "EN_us" and "eng" are both "en". */
export function primaryLanguage(code: string): string {
  const subtag = code
    .trim()
    .toLowerCase()
    .split(/[-_.@]/)[0];
  const isLongCode = /^(?:[a-z]{3}|iw|in)$/.test(subtag);
  const language = isLongCode ? Intl.getCanonicalLocales(subtag)[0].split('-')[0] : subtag;
  return ALIASES.get(language) ?? language;
}

/** The English name, or undefined if the code is not a language's. */
export function languageName(code: string): string | undefined {
  if (!/^[a-z]{2,3}$/.test(code)) return undefined;
  return new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(code);
}

/** The primary language of a code that a user gave. */
export function checkLanguage(code: string): string {
  const language = primaryLanguage(code);
  if (languageName(language)) return language;
  throw new UsageError(`--lang: "${code}" is not a language code, such as en or pt-BR`);
}

/** Whether a key, a cell or a part of a name is a language's code, such as "fr", "pt_BR" or "zh-Hans-CN". */
export function isLanguageTag(text: string): boolean {
  const isShaped = /^([a-z]{2}|fil|[a-z]{3}(?=[-_][a-z]{2}$))([-_][a-z]{4})?([-_]([a-z]{2}|\d{3}))?$/i.test(
    text,
  );
  return isShaped && languageName(primaryLanguage(text)) !== undefined;
}
