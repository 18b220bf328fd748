import type { Examples } from '../language.ts';

export const EXAMPLES: Examples = {
  sentences: [
    'Toplotna črpalka ne deluje|, če v posodi ni vode|.',
    'Varnostni ventil je treba pregledati 3. maja|, ker je lahko tudi poškodovan|.',
  ],
  terms: ['toplotna črpalka', 'varnostni ventil'],
};
