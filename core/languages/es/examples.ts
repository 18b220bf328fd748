import type { Examples } from '../language.ts';

export const EXAMPLES: Examples = {
  sentences: [
    'El eje del rotor mueve un generador eléctrico|, según la Sra. Ruiz|.',
    '¿|Funciona la bomba de calor cuando hace mucho frío en las casas del valle|?',
  ],
  terms: ['generador eléctrico', 'bomba de calor'],
};
