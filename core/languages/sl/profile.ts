import { conventions } from '../../text/conventions.ts';
import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { genitivePhrase, nounClassByCase } from '../families.ts';
import { dictionaryForm, MODIFIER_ENDING } from './dictionary-form.ts';
import { GENERAL_WORDS } from './general-words.ts';
import { inflection } from './inflection.ts';

export const sl = defineLanguage({
  code: 'sl',
  negators: words('ne ni brez'),
  tagger: {
    kind: 'model',
    training: ['ssj-ud-dev'],
    test: ['ssj-ud-test'],
    isScarce: true,
    features: ['Animacy', 'Case', 'Definite', 'Degree', 'Gender', 'Number'],
    dictionary: 'dictionary-sl',
  },
  inflection,
  conventions: conventions({
    abbreviations: `ang angl čl dipl doc ga gl idr ipd itd itn lat mag npr odst oz pogl prim sl slov str sv
      št tj ul univ`,
    numberLabels: 'l s t',
    sentenceOpeners: 'Če Je Ko Na Po Pri Ta To Toda V Z Za Zato',
    ordinalStop: true,
  }),
  functionWords: words(
    'in v je na se za z s da so ki pri ali po od kot tudi ne pa iz lahko to bi med če do o ter',
  ),
  quantifiers:
    words(`drug drugi druga drugo druge drugih drugega drugem drugim sam sama samo isti ista isto iste
    istega mnogi nekateri prvi`),
  grammar: { phrase: genitivePhrase(), nounClass: nounClassByCase, prepositions: words('za z s v na') },
  definitionCues: {
    copula: 'je|so',
    meaning: 'pomeni|označuje',
    beforeName: 'se imenuje(?:jo)?|imenujemo',
  },
  wordOrder: 'genitive-follows',
  termStyle: 'declined',
  stemmer: /(?<=...)(?:[ae]m[ai]|im[ai]|om[a]?|e[gm]a|emu|ov|ev|[aei][hm]|jo|[aeiou])$/,
  reference: { source: 'wordfreq' },
  variants: { modifierEnding: MODIFIER_ENDING },
  generalWords: GENERAL_WORDS,
  dictionaryForm,
});
