import { conventions } from '../../text/conventions.ts';
import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { genitivePhrase, nounClassByCase } from '../families.ts';
import { dictionaryForm, MODIFIER_ENDING } from './dictionary-form.ts';
import { GENERAL_WORDS } from './general-words.ts';
import { inflection } from './inflection.ts';

export const cs = defineLanguage({
  code: 'cs',
  negators: words('bez'),
  tagger: {
    kind: 'model',
    training: ['cac-ud-dev', 'cac-ud-test'],
    test: ['cltt-ud-train', 'cltt-ud-dev', 'cltt-ud-test'],
    isScarce: true,
    features: ['Animacy', 'Case', 'Degree', 'Gender', 'Number'],
    dictionary: 'dictionary-cs',
  },
  inflection,
  conventions: conventions({
    abbreviations: `aj angl apod atd č čl doc event hod ing kap kupř max mgr mj mudr např obr odst písm popř
      pozn příp resp sb spol stol str sv tis tj tzn tzv ul zejm zkr`,
    numberLabels: 'r s',
    sentenceOpeners: 'A Ale Je Jestliže Na Po Pokud Pro Při Tato Tento To Toto V Ve Z',
    ordinalStop: true,
  }),
  grammar: { phrase: genitivePhrase('A?'), nounClass: nounClassByCase, prepositions: words('z ze na pro s') },
  functionWords:
    words(`a v ve se na je s z že o do pro k i to nebo jako při jsou být by od po za pokud které který
    která lze může`),
  quantifiers:
    words(`jiný jiná jiné jiných jiného jiným jinou další dalších dalšího dalším daný dané daného samý
    první druhý`),
  definitionCues: {
    copula: 'je|jsou',
    meaning: 'znamená|označuje|se rozumí|je definován[ao]? jako',
    beforeName: 'se nazýv(?:á|ají)|nazýváme',
  },
  wordOrder: 'genitive-follows',
  termStyle: 'declined',
  variants: { modifierEnding: MODIFIER_ENDING },
  generalWords: GENERAL_WORDS,
  dictionaryForm,
  stemmer: 'czech',
  reference: { source: 'wordfreq' },
});
