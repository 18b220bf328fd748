import type { InflectionRules } from '../language.ts';

export const inflection: Partial<InflectionRules> = {
  sameLetters: [
    [/ά/g, 'α'],
    [/έ/g, 'ε'],
    [/ή/g, 'η'],
    [/[ίϊΐ]/g, 'ι'],
    [/ό/g, 'ο'],
    [/[ύϋΰ]/g, 'υ'],
    [/ώ/g, 'ω'],
  ],
};
