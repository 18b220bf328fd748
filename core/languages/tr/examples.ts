import type { Examples } from '../language.ts';

export const EXAMPLES: Examples = {
  sentences: [
    'Depoda su yoksa bu ısı pompası da çalışmaz|.',
    'Bir emniyet valfi ise her yılın 3. ayında kontrol edilir ve gerekirse değiştirilir|.',
  ],
  terms: ['ısı pompası', 'emniyet valfi'],
};
