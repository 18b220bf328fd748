import type { InflectionRules } from '../language.ts';

export const inflection: Partial<InflectionRules> = {
  sameLetters: [
    [/ё/g, 'е'],
    [/\u0301/g, ''],
  ],
  // Fleeting vowels: "рынка" of "рынок", and "ошибок" of "ошибка".
  alternations: [
    [/(?<=[бвдзлмнпрст])к$/, 'ок'],
    [/(?<=[жчшщ])к$/, 'ек'],
    [/(?<=[бвдзмнпрст])ь?ц$|[ьй]ц$/, 'ец'],
    [/(?<=[бвджзкмпрстшщ])нь$/, 'ень'],
    [/гнь$/, 'гонь'],
    [/(?<=[зст])[лр]$/, 'е$&'],
    [/(?<=[гх])л$/, 'ол'],
    [/[ьй]к$/, 'ек'],
  ],
  bareAlternations: [[/(?<=..[^аеиоуыэюя])[ое]к$/, 'ка']],
};
