import type { Examples } from '../language.ts';

export const EXAMPLES: Examples = {
  sentences: [
    'Das Getriebe wird am 3. Mai geprüft und ggf. von der Werkstatt ersetzt|.',
    'Die elektrische Leistung der Wärmepumpe hängt von der Temperatur ab|.',
  ],
  terms: ['Getriebe', 'Wärmepumpe', 'elektrische Leistung'],
};
