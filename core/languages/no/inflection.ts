import { SCANDINAVIAN_ALTERNATIONS } from '../families.ts';
import type { InflectionRules } from '../language.ts';

export const inflection: Partial<InflectionRules> = {
  suffixes: /s$/y,
  alternations: SCANDINAVIAN_ALTERNATIONS,
  combiningForms: [[/$/, 'e']],
  derivations:
    /^(?:(?:skap|het|ning|ing|lig|isk|bar|løs|som|dom|ende|else|ere|eri|ist|a?s?jon)(?:[aenrt]|e[nrt]|ene)?s?|for|mis|unn|opp|til|over|under|pro|kon)$/,
};
