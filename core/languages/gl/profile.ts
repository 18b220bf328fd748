import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { ROMANCE_PHRASE } from '../families.ts';

const prepositions = words('de do da dos das en');

export const gl = defineLanguage({
  code: 'gl',
  negators: words('non sen'),
  tagGuesses: { adpositions: prepositions },
  grammar: { phrase: ROMANCE_PHRASE, prepositions },
  wordOrder: 'head-initial',
  variants: { emptyPrepositions: words('de do da dos das') },
});
