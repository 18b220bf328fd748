import { conventions } from '../../text/conventions.ts';
import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { genitivePhrase, nounClassByCase } from '../families.ts';
import { dictionaryForm, MODIFIER_ENDING } from './dictionary-form.ts';
import { GENERAL_WORDS } from './general-words.ts';
import { inflection } from './inflection.ts';

export const hr = defineLanguage({
  code: 'hr',
  negators: words('ne nije bez'),
  tagger: {
    kind: 'model',
    training: ['set-ud-dev'],
    test: ['set-ud-test'],
    isScarce: true,
    features: ['Animacy', 'Case', 'Definite', 'Degree', 'Gender', 'Number'],
    dictionary: 'dictionary-hr',
  },
  inflection,
  conventions: conventions({
    abbreviations: `br čl dipl doc engl gđa god ing itd lat mr npr odn pogl sc sl str sv tj toč tzv ul usp`,
    numberLabels: 'g s t',
    sentenceOpeners: 'Ako Ali I Kada Na No Ova Ovaj Ovo Pri To U Za',
    ordinalStop: true,
  }),
  functionWords: words(
    'i u je na se za s sa da su od a ili koji koja koje kao ne iz po ako to će biti može što do o te',
  ),
  quantifiers:
    words(`drugi druga drugo druge drugih drugog drugom drugim sam sama isti ista isto iste istog mnogi
    mnoge ostali ostale prvi`),
  grammar: { phrase: genitivePhrase(), nounClass: nounClassByCase, prepositions: words('za s sa u na') },
  definitionCues: {
    copula: 'je|su|jest',
    meaning: 'znači|označava|definira se kao',
    beforeName: 'naziva(?:ju)? se|se naziva(?:ju)?|zove se|nazivamo',
  },
  wordOrder: 'genitive-follows',
  termStyle: 'declined',
  stemmer: /(?<=...)(?:[ai]ma|[oe]ga?|[oe]m[eu]?|oj|i[hm]|[oe]v(?:ima|[aei])|[aeiou])$/,
  reference: { source: 'wordfreq' },
  variants: { modifierEnding: MODIFIER_ENDING },
  generalWords: GENERAL_WORDS,
  dictionaryForm,
});
