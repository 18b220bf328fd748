import { SCANDINAVIAN_ALTERNATIONS } from '../families.ts';
import type { InflectionRules } from '../language.ts';

export const inflection: Partial<InflectionRules> = {
  suffixes: /s$/y,
  alternations: SCANDINAVIAN_ALTERNATIONS,
  combiningForms: [[/$/, 'e']],
  derivations:
    /^(?:(?:skab|hed|ning|ing|lig|isk|bar|løs|som|dom|ende|else|ere|eri|ist|a?t?ion)(?:[enrt]|e[nrt]|e?rne)?s?|for|mis|und|til|over|under|pro|kon)$/,
};
