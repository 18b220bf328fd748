import type { InflectionRules } from '../language.ts';

export const inflection: Partial<InflectionRules> = { alternations: [[/(?<=[^aeiou])[kcmnlr]$/, 'e$&']] };
