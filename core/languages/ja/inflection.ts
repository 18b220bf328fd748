import type { InflectionRules } from '../language.ts';

export const inflection: Partial<InflectionRules> = {
  citationEnding: /(?<=..)する$|(?<=\p{sc=Han}\p{sc=Hiragana}?)[うくぐすつぬぶむるいな]$/u,
};
