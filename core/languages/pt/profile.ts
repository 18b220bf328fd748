import { conventions } from '../../text/conventions.ts';
import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { ROMANCE_PHRASE, singularWithoutS, WESTERN_PLURALS } from '../families.ts';
import { GENERAL_WORDS } from './general-words.ts';

export const pt = defineLanguage({
  code: 'pt',
  negators: words('não sem'),
  isWidespread: true,
  conventions: conventions({
    abbreviations: 'aprox av dra ed eng ex exa exmo lda ltda núm pág págs profa séc sr sra srs sta',
    sentenceOpeners: 'A As Com Ele Ela Em Esta Este Isso Mas Na No Não O Os Para Por Se Um Uma É',
  }),
  tagger: {
    kind: 'model',
    training: ['bosque-ud-train', 'bosque-ud-dev'],
    test: ['bosque-ud-test'],
    supplement: [],
  },
  functionWords:
    words(`o a os as de do da dos das e em que um uma é por com para se não ao no na nos como mais ou são
      este esta`),
  quantifiers: words('outro outra outros outras mesmo mesma mesmos mesmas'),
  grammar: {
    phrase: ROMANCE_PHRASE,
    prepositions: words('de do da dos das a à ao em por'),
    articles: words('o os as'),
  },
  definitionCues: {
    articles: words('o a os as um uma'),
    copula: 'é|são',
    meaning: 'significa|designa|é definid[oa] como|define-se como',
    beforeName: 'chama-se|denomina-se|(?:é|são) (?:chamad|denominad)[oa]s?(?: de)?',
  },
  wordOrder: 'head-initial',
  compoundLinks: [],
  variants: {
    spellings: [[/(?<=[aeo])[cp](?=ç|t[oiraó])/g, '']],
    missedEndings: WESTERN_PLURALS,
    emptyPrepositions: words('de do da dos das'),
  },
  dictionaryForm: { modifier: singularWithoutS, plurals: words('dados metadados direitos') },
  stemmer: 'portuguese',
  reference: { source: 'wordfreq' },
  generalWords: GENERAL_WORDS,
});
