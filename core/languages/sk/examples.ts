import type { Examples } from '../language.ts';

export const EXAMPLES: Examples = {
  sentences: [
    'Tepelné čerpadlo sa nespustí|, keď v nádrži nie je voda|.',
    'Spätný ventil je potrebné skontrolovať 3. mája|, pretože môže byť poškodený|.',
  ],
  terms: ['tepelné čerpadlo', 'spätný ventil'],
};
