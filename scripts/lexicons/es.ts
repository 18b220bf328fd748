import type { LexiconBuilder } from './builder.ts';
import { iberianLexicon } from './iberian.ts';

/** The RLA-ES spelling dictionary. */
export function buildLexicon(): LexiconBuilder {
  return iberianLexicon('dictionary-es', {
    plural: 'S',
    gender: 'G',
    conjugation: 'DEIRX',
    derivation: 'ABCFJKLMPQ',
    usefulVerbForm: /(?<!is|ste|[aeií]d|[aé]r[ae]n?|ásemos|ésemos|ramos|remos|[aáé]ses?)$/,
  });
}
