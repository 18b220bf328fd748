import type { LexiconBuilder } from './builder.ts';
import { iberianLexicon } from './iberian.ts';

/** The VERO spelling dictionary. */
export function buildLexicon(): LexiconBuilder {
  return iberianLexicon('dictionary-pt', {
    plural: 'ABC',
    gender: 'DF',
    conjugation: 'acdefghiuw',
    derivation: 'MXZ',
    usefulVerbForm: /(?<!is|stes?|des|mos|ei|ss?es|[rv]as)$/,
  });
}
