import type { InflectionRules } from '../language.ts';

export const inflection: Partial<InflectionRules> = {
  alternations: [
    [/o(?=[^aąeęioóuy]+$)/, 'ó'],
    [/ę(?=[^aąeęioóuy]+$)/, 'ą'],
    [/(?<=[^aąeęioóuy])[kł]$/, 'e$&'],
    [/(?<=[^aąeęioóuy])c$/, 'iec'],
  ],
  bareAlternations: [
    [/ó([^aąeęioóuy]+)$/, 'o$1a'],
    [/ó([^aąeęioóuy]+)$/, 'o$1o'],
    [/(?<=..[^aąeęioóuy])ek$/, 'ka'],
  ],
};
