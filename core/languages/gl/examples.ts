import type { Examples } from '../language.ts';

export const EXAMPLES: Examples = {
  sentences: [
    'A bomba de calor non funciona cando vai moito frío nas casas do val|.',
    'O eixe do rotor é unha peza que xa non se fabrica|, e hoxe ninguén a ten|.',
  ],
  terms: ['bomba de calor', 'eixe do rotor'],
};
