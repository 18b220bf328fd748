import type { InflectionRules } from '../language.ts';

const UMLAUTS = [
  [/ä(?=u?[^aeiouäöü]+(?:e[lnr])?$)/, 'a'],
  [/ö(?=[^aeiouäöü]+(?:e[lnr])?$)/, 'o'],
  [/ü(?=[^aeiouäöü]+(?:e[lnr])?$)/, 'u'],
] as const;

export const inflection: Partial<InflectionRules> = {
  sameLetters: [[/ß/g, 'ss']],
  alternations: [...UMLAUTS, [/(?<=[^aeiouäöü])[lr]$/, 'e$&']],
  bareAlternations: UMLAUTS.map(([vowel, plain]) => [new RegExp(`${vowel.source}(?=.*e[lnr]$)`), plain]),
  combiningForms: [
    [/$/, 'e'],
    [/$/, 'en'],
  ],
  derivations:
    /^(?:(?:schaft|heit|keit|ung|lich|isch|bar|los|haft|sam|chen|lein|tum|nis|ier|a?t?ion|ist|ent|ant|mus|ei|er|erin|inn?)(?:e[mnrs]?|s)?|ver|zer|ent|emp|miss|vor|aus|auf|ein|mit|nach|bei|unter|über|durch|her|hin|pro|kon|ab|an|be|ge|un)$/,
};
