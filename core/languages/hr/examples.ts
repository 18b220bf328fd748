import type { Examples } from '../language.ts';

export const EXAMPLES: Examples = {
  sentences: [
    'Toplinska crpka ne radi ako u spremniku nema vode|.',
    'Sigurnosni ventil je potrebno provjeriti 3. svibnja|, jer tijekom zime može biti oštećen|.',
  ],
  terms: ['toplinska crpka', 'sigurnosni ventil'],
};
