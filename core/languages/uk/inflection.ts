import type { InflectionRules } from '../language.ts';

export const inflection: Partial<InflectionRules> = {
  sameLetters: [[/\u0301/g, '']],
  suffixes: /(?<![аеєиіїоуюя])(?:[ое]м|[ое]ві|ів|[ая]ми?|[ая]х|[ауіи])$/y,
  alternations: [
    [/[ое](?=[^аеєиіїоуюя]+$)/, 'і'],
    [/(?<=[^аеєиіїоуюя])к$/, 'ок'],
    [/(?<=[^аеєиіїоуюя])ць$/, 'ець'],
  ],
  bareAlternations: [
    [/(?<=..[^аеєиіїоуюя])ок$/, 'ка'],
    [/і([^аеєиіїоуюя])$/, 'о$1а'],
  ],
};
