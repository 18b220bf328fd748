import { conventions } from '../../text/conventions.ts';
import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { SLAVIC_PHRASE } from '../families.ts';

export const sk = defineLanguage({
  code: 'sk',
  conventions: conventions({ ordinalStop: true }),
  grammar: { phrase: SLAVIC_PHRASE, prepositions: words('z zo na pre') },
  wordOrder: 'genitive-follows',
});
