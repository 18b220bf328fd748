import type { Examples } from '../language.ts';

export const EXAMPLES: Examples = {
  sentences: [
    "L'|eix del rotor és a la pàg. 3 del manual|, amb els altres components|.",
    'La bomba de calor no funciona quan fa molt fred a les cases de la vall|.',
  ],
  terms: ['eix del rotor', 'bomba de calor'],
};
