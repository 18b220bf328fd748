import type { Examples } from '../language.ts';

export const EXAMPLES: Examples = {
  sentences: [
    'O eixo do rotor aciona um gerador elétrico|, segundo a Dra. Costa|.',
    'A bomba de calor não funciona quando faz muito frio nas casas do vale|.',
  ],
  terms: ['gerador elétrico', 'bomba de calor'],
};
