import type { Examples } from '../language.ts';

export const EXAMPLES: Examples = {
  sentences: [
    'Lämpöpumppu ei toimi|, jos säiliössä ei ole vettä|.',
    'Takaiskuventtiili on tarkastettava 3. toukokuuta|, koska se voi olla rikki|.',
  ],
  terms: ['lämpöpumppu', 'takaiskuventtiili'],
};
