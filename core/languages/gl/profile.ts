import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { ROMANCE_PHRASE } from '../families.ts';

const prepositions = words('de do da dos das en');

export const gl = defineLanguage({
  code: 'gl',
  shibboleths: {
    neighbours: ['es', 'pt'],
    words: words(`unha unhas dunha nunha cunha dun nun cun coa coas xa máis polo pola polos polas tamén cando
      non ningunha algunha calquera despois moi moito hai súa súas ata aínda teñen poden`),
  },
  negators: words('non sen'),
  tagGuesses: { adpositions: prepositions },
  grammar: { phrase: ROMANCE_PHRASE, prepositions },
  definitionCues: {
    articles: words('o a os as un unha'),
    copula: 'é|son',
    meaning: 'significa|designa|defínese como',
    beforeName: 'chámase|denomínase',
  },
  wordOrder: 'head-initial',
  variants: { emptyPrepositions: words('de do da dos das') },
});
