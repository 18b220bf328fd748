import type { InflectionRules } from '../language.ts';

export const inflection: Partial<InflectionRules> = {
  alternations: [
    [/(?<=[^aeiou])([aeou])([^aeiou])$/, '$1$1$2'],
    [/([^aeiou])\1$/, '$1'],
  ],
  derivations:
    /^(?:(?:schap|heid|heden|ing|lijk|elijk|isch|baar|bare|loos|loze|zaam|achtig|dom|nis|aar|ster|eren|erij|a?tie|ist)(?:e|en|s|pen)?|ver|ont|her|voor|uit|aan|over|onder|door|mis|toe|pro|con)$/,
};
