import type { InflectionRules } from '../language.ts';

export const inflection: Partial<InflectionRules> = {
  suffixes: /s$/y,
  combiningForms: [
    [/$/, 'a'],
    [/$/, 'e'],
    [/[ou]$/, 'a'],
  ],
  derivations:
    /^(?:(?:skap|het|ning|ing|lig|isk|bar|lös|sam|dom|are|ande|ende|else|era|eri|ist|a?t?ion)(?:[aet]|e[nrt]|ar|[ae]rna)?s?|för|van|miss|upp|till|över|under|pro|kon)$/,
};
