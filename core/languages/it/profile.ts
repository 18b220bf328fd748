import { conventions } from '../../text/conventions.ts';
import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { ROMANCE_PHRASE } from '../families.ts';

const prepositions = words("di d' del dello della dell' dei degli delle a al alla da in per");

export const it = defineLanguage({
  code: 'it',
  isWidespread: true,
  conventions: conventions({
    abbreviations: 'avv dott ecc ing pag sig',
    sentenceOpeners: 'Il In La Le Gli Ma Non Per Questo Un Una',
    proclitic: /^(?:[cdlmnstv]|un|(?:a|da|de|ne|su|que)ll|quest)['’]/i,
  }),
  tagGuesses: { adpositions: prepositions },
  functionWords:
    words(`il lo la i gli le di del della dei e in che un una è per con si non al da come più o sono nel
      nella a se l'`),
  grammar: { phrase: ROMANCE_PHRASE, prepositions },
  wordOrder: 'head-initial',
  variants: { emptyPrepositions: words("d' del da") },
  stemmer: 'italian',
  reference: { source: 'language-it' },
});
