import { conventions } from '../../text/conventions.ts';
import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { SLAVIC_PHRASE } from '../families.ts';

export const pl = defineLanguage({
  code: 'pl',
  conventions: conventions({ ordinalStop: true }),
  grammar: { phrase: SLAVIC_PHRASE, prepositions: words('z ze na do') },
  wordOrder: 'genitive-follows',
  variants: { emptyPrepositions: words('do') },
  reference: { source: 'language-pl' },
});
