import type { Examples } from '../language.ts';

export const EXAMPLES: Examples = {
  sentences: [
    "De tandwielkast beschermt een synchrone generator|, bijv. tegen een storm die 's nachts opsteekt|.",
    'Het rotorblad is gemaakt van composiet en wordt elk jaar nagekeken|.',
  ],
  terms: ['tandwielkast', 'synchrone generator', 'rotorblad'],
};
