import { conventions } from '../../text/conventions.ts';
import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { GERMANIC_COMPOUND_LINKS, GERMANIC_PHRASE } from '../families.ts';

const prepositions = words('av for');

export const no = defineLanguage({
  code: 'no',
  conventions: conventions({ ordinalStop: true }),
  tagGuesses: { adpositions: prepositions },
  grammar: { phrase: GERMANIC_PHRASE, prepositions },
  wordOrder: 'head-final',
  compoundLinks: GERMANIC_COMPOUND_LINKS,
  stemmer: 'norwegian',
});
