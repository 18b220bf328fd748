import type { Examples } from '../language.ts';

export const EXAMPLES: Examples = {
  sentences: [
    'Тепловий насос не працює|, якщо в баку немає води|.',
    'Це зворотний клапан|, який потрібно перевіряти щороку|.',
  ],
  terms: ['тепловий насос', 'зворотний клапан'],
};
