import { conventions } from '../../text/conventions.ts';
import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { SLAVIC_PHRASE } from '../families.ts';
import { czechCitationForm } from './dictionary-form.ts';

export const cs = defineLanguage({
  code: 'cs',
  conventions: conventions({ ordinalStop: true }),
  grammar: { phrase: SLAVIC_PHRASE, prepositions: words('z ze na pro') },
  wordOrder: 'genitive-follows',
  dictionaryForm: { inflect: czechCitationForm },
  stemmer: 'czech',
  reference: { source: 'language-cs' },
});
