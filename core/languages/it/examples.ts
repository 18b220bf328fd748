import type { Examples } from '../language.ts';

export const EXAMPLES: Examples = {
  sentences: [
    "L'|albero di trasmissione è collegato a un generatore elettrico|, come si vede a pag. 3 del manuale|.",
    'La pompa di calore non funziona quando fa molto freddo|.',
  ],
  terms: ['albero di trasmissione', 'pompa di calore'],
};
