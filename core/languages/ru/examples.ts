import type { Examples } from '../language.ts';

export const EXAMPLES: Examples = {
  sentences: [
    'Тепловой насос не работает|, если в баке нет воды|.',
    'Это обратный клапан|, который нужно проверять каждый год|.',
  ],
  terms: ['тепловой насос', 'обратный клапан'],
};
