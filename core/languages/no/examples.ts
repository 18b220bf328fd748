import type { Examples } from '../language.ts';

export const EXAMPLES: Examples = {
  sentences: [
    'En varmepumpe virker ikke hvis det ikke er noe vann igjen på tanken|.',
    'Derfor er det viktig å sjekke at en sikkerhetsventil ble byttet etter 3. mai|.',
  ],
  terms: ['varmepumpe', 'sikkerhetsventil'],
};
