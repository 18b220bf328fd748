import type { Examples } from '../language.ts';

export const EXAMPLES: Examples = {
  sentences: [
    'En varmepumpe virker ikke|, hvis der ikke er noget vand i beholderen|.',
    'Derfor skal en kontraventil efterses af nogen den 3. maj hvert år|.',
  ],
  terms: ['varmepumpe', 'kontraventil'],
};
