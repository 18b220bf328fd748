import type { InflectionRules } from '../language.ts';

export const inflection: Partial<InflectionRules> = {
  sameLetters: [
    [/ş/g, 'ș'],
    [/ţ/g, 'ț'],
  ],
  alternations: [
    [/oa(?=[^aeiouăâî]+$)/, 'o'],
    [/ă(?=[^aeiouăâî]+[ăe]$)/, 'a'],
    [/e(?=[^aeiouăâî]+ă$)/, 'ea'],
  ],
};
