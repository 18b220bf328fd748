import { conventions } from '../../text/conventions.ts';
import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { ROMANCE_PHRASE } from '../families.ts';

const prepositions = words("di d' del dello della dell' dei degli delle a al alla da in per");

export const it = defineLanguage({
  code: 'it',
  isWidespread: true,
  conventions: conventions({
    abbreviations: `approx arch avv cfr cit cod comm dott ecc es geom ing pag pagg prot rif seg segg sez sig
      sigg spett`,
    numberLabels: 'artt n nn num',
    sentenceOpeners: "Con Da Gli I Il In L' La Le Lo Ma Nel Nella Non Per Questa Questo Se Si Un Una",
    proclitic:
      /^(?:[cdlmnstv]|gl|(?:a|co|da|de|ne|su|que)ll|(?:alc|ciasc|ness|qualc)?un|quest|quant|anch|com|cos|dov|mezz|nient|sant|senz|tutt|po)['’]/i,
  }),
  tagGuesses: { adpositions: prepositions },
  functionWords:
    words(`il lo la i gli le di del della dei e in che un una è per con si non al da come più o sono nel
      nella a se l'`),
  grammar: { phrase: ROMANCE_PHRASE, prepositions },
  wordOrder: 'head-initial',
  variants: { emptyPrepositions: words("d' del da") },
  stemmer: 'italian',
  reference: { source: 'wordfreq' },
});
