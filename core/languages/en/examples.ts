import type { Examples } from '../language.ts';

export const EXAMPLES: Examples = {
  sentences: [
    "Dr. Smith|'s team does|n't inspect the wind turbines in winter|.",
    'The gearbox drives a synchronous generator|, and the rotor blades are made of composite materials|.',
  ],
  terms: ['wind turbine', 'synchronous generator', 'rotor blade'],
};
