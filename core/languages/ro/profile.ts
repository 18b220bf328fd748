import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { ROMANCE_PHRASE } from '../families.ts';

const prepositions = words('de cu din în');

export const ro = defineLanguage({
  code: 'ro',
  tagGuesses: { adpositions: prepositions },
  grammar: { phrase: ROMANCE_PHRASE, prepositions },
  wordOrder: 'head-initial',
  variants: { emptyPrepositions: words('de') },
  stemmer: 'romanian',
});
