import type { InflectionRules } from '../language.ts';

export const inflection: Partial<InflectionRules> = {
  alternations: [
    [/o(?=[^aáeéěiíoóuúůyý]$)/, 'ů'],
    [/(?<=[^aáeéěiíoóuúůyý])[kcnlt]$/, 'e$&'],
  ],
  bareAlternations: [[/(?<=..)e([kb])$/, '$1a']],
};
