import type { InflectionRules } from '../language.ts';

export const inflection: Partial<InflectionRules> = { sameLetters: [[/œ/g, 'oe']] };
