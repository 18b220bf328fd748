import type { Examples } from '../language.ts';

export const EXAMPLES: Examples = {
  sentences: [
    'Tepelné čerpadlo se nespustí|, když v nádrži není voda|.',
    'Zpětný ventil je třeba zkontrolovat 3. května|, protože může být poškozen|.',
  ],
  terms: ['tepelné čerpadlo', 'zpětný ventil'],
};
