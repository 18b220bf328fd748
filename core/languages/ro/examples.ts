import type { Examples } from '../language.ts';

export const EXAMPLES: Examples = {
  sentences: [
    'Pompa nu este pornită dacă în rezervor nu este apă|.',
    'Un schimbător de căldură este montat lângă cazan și este verificat în fiecare an|.',
  ],
  terms: ['schimbător de căldură'],
};
