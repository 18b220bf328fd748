import type { Examples } from '../language.ts';

export const EXAMPLES: Examples = {
  sentences: [
    'Pompa ciepła nie działa|, jeżeli w zbiorniku nie ma wody|.',
    'Zawór zwrotny jest sprawdzany 3. dnia każdego miesiąca|.',
  ],
  terms: ['pompa ciepła', 'zawór zwrotny'],
};
