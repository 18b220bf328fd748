import { conventions } from '../../text/conventions.ts';
import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { nounClassByCase } from '../families.ts';
import { dictionaryForm } from './dictionary-form.ts';
import { GENERAL_WORDS } from './general-words.ts';
import { inflection } from './inflection.ts';

export const fi = defineLanguage({
  code: 'fi',
  negators: words('ei ilman'),
  tagger: {
    kind: 'model',
    training: ['tdt-ud-dev', 'tdt-ud-test'],
    test: ['ood-ud-test'],
    isScarce: true,
    features: ['Case', 'Degree', 'Number', 'Person[psor]'],
    dictionary: 'stems',
  },
  inflection,
  conventions: conventions({
    abbreviations: 'ao em engl esim huom jne ko ks kts lk ml milj mrd ns os puh pvm so tms ts vrt ym yms',
    numberLabels: 'n s v',
    sentenceOpeners: 'Ei Hän Jos Kun Mutta Myös Ne Se Sen Tämä Tämän Tässä',
    ordinalStop: true,
    attachedEnding: /^:(?:[aähiklnst]\p{Ll}{0,6}|[eouyö]{1,2}n)(?![\p{L}\p{N}])/u,
  }),
  functionWords:
    words(`ja on ei se että tai kun jos myös ovat voi voit sen joka jotka kuin mutta ole olla tämä tämän
    sekä niin vain kanssa`),
  quantifiers:
    words(`muu muut muita muiden sama saman samaa samassa eri koko oma oman omaa usea useita toinen toisen
    tietty tietyn`),
  grammar: { phrase: /[AG]{0,2}(?:[gN][AG]?){0,2}[Ngc]/, nounClass: nounClassByCase },
  definitionCues: {
    copula: 'on|ovat',
    meaning: 'tarkoittaa|tarkoitetaan|määritellään',
    beforeName: 'kutsutaan|nimitetään|sanotaan',
  },
  wordOrder: 'postpositional',
  generalWords: GENERAL_WORDS,
  dictionaryForm,
  compoundLinks: ['', 'n'],
  stemmer: 'finnish',
  reference: { source: 'wordfreq' },
});
