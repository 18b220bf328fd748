import type { Examples } from '../language.ts';

export const EXAMPLES: Examples = {
  sentences: [
    "L'|arbre du rotor entraîne une génératrice synchrone|, comme le montre la fig. 3 de ce rapport|.",
    'La pompe à chaleur fonctionne|-t-elle en hiver ?',
  ],
  terms: ['génératrice synchrone', 'pompe à chaleur'],
};
