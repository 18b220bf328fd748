import type { InflectionRules } from '../language.ts';

const AFTER_VOWEL = '(?<=[aeıioöuü])';
const AFTER_CONSONANT = '(?<![aeıioöuü])';
const POSSESSIVE = `(?:${AFTER_VOWEL}|${AFTER_CONSONANT}[ıiuü])[mn](?:[ıiuü]z)?|(?:${AFTER_VOWEL}s|${AFTER_CONSONANT})[ıiuü]`;
const CASE = `(?:${AFTER_VOWEL}[yn]|${AFTER_CONSONANT})(?:[aeıiuü]n?|l[ae])|n?[dt][ae]n?`;
const COPULA = '[dt][ıiuü]r(?:l[ae]r)?|y?[dt][ıiuü]|y?m[ıiuü]ş|y?s[ae]|y?ken';

export const inflection: Partial<InflectionRules> = {
  sameLetters: [
    [/â/g, 'a'],
    [/î/g, 'i'],
    [/û/g, 'u'],
  ],
  suffixes: new RegExp(
    `(?:l[ae]r)?(?:${POSSESSIVE})?(?:${CASE})?(?:ki(?:ler)?(?:${CASE})?)?(?:${COPULA})?$`,
    'y',
  ),
  // A final stop softens before a vowel, and a few stems lose their last vowel.
  alternations: [
    [/[ğg]$/, 'k'],
    [/b$/, 'p'],
    [/c$/, 'ç'],
    [/d$/, 't'],
    [/(.)\1$/, '$1'],
    [/(?<=[aı][^aeıioöuü])[lmnrz]$/, 'ı$&'],
    [/(?<=[aei][^aeıioöuü])[lmnrz]$/, 'i$&'],
    [/(?<=[ou][^aeıioöuü])[lmnrz]$/, 'u$&'],
    [/(?<=[öü][^aeıioöuü])[lmnrsz]$/, 'ü$&'],
  ],
};
