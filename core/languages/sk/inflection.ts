import type { InflectionRules } from '../language.ts';

export const inflection: Partial<InflectionRules> = {
  alternations: [
    [/o(?=[^aáeéiíoóuúyý]$)/, 'ô'],
    [/(?<=[^aáeéiíoóuúyý])k$/, 'ok'],
    [/(?<=[^aáeéiíoóuúyý])c$/, 'ec'],
  ],
  bareAlternations: [[/(?<=..)(?:ie|o)([kb])$/, '$1a']],
};
