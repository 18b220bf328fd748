import { conventions } from '../../text/conventions.ts';
import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { genitivePhrase, nounClassByCase } from '../families.ts';
import { dictionaryForm, lemmaOf, MODIFIER_ENDING } from './dictionary-form.ts';
import { GENERAL_WORDS } from './general-words.ts';
import { inflection } from './inflection.ts';

export const pl = defineLanguage({
  code: 'pl',
  negators: words('nie bez'),
  tagger: {
    kind: 'model',
    training: [],
    test: ['pud-ud-test'],
    isScarce: true,
    features: ['Animacy', 'Case', 'Degree', 'Gender', 'Number'],
    dictionary: 'dictionary-pl',
  },
  inflection,
  conventions: conventions({
    abbreviations: `ang ds dot godz gr inż itd itp jw m.in np ok pkt płd płn poz pt r rozdz rys tj tys tzn
      tzw ul ust ww wyd zob`,
    numberLabels: 's str t',
    sentenceOpeners: 'A Aby Ale Do Jeśli Jeżeli Na Nie Po Przy Ta Ten To W Z',
    ordinalStop: true,
  }),
  grammar: {
    phrase: genitivePhrase('[AG]?'),
    nounClass: nounClassByCase,
    prepositions: words('z ze na do dla'),
  },
  functionWords:
    words(`i w nie na z ze się do że jest to o a jak od po dla lub przez oraz przy jeśli aby są być może
    można tego ten za czy`),
  quantifiers:
    words(`inny inna inne innych innego innej innym innymi inną sam sama samo samej samego samym jeden
    jedna jednego jednej jednym dany danego danej danym pewne pewnych pierwszy drugi`),
  definitionCues: {
    copula: '(?:jest |są )?to|jest|są',
    meaning: 'oznacza|definiuje się jako',
    beforeName: 'nazywa się|nazywamy',
  },
  wordOrder: 'genitive-follows',
  termStyle: 'declined',
  stemmer: /(?<=...)(?:i?ami|i?ach|i?ego|i?emu|[iy]mi|[iy]ch|owie?|i?ów|i?om|i?em|i?ej|[iy]m|i?[aąeęiouy])$/,
  reference: { source: 'wordfreq' },
  variants: { baseForm: lemmaOf, modifierEnding: MODIFIER_ENDING },
  generalWords: GENERAL_WORDS,
  dictionaryForm,
});
