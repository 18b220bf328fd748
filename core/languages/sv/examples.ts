import type { Examples } from '../language.ts';

export const EXAMPLES: Examples = {
  sentences: [
    'En värmepump fungerar inte om det saknas vatten i tanken|.',
    'Det är därför som en backventil ska kontrolleras varje år|.',
  ],
  terms: ['värmepump', 'backventil'],
};
