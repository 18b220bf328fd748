import { conventions } from '../../text/conventions.ts';
import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { GERMANIC_COMPOUND_LINKS, WESTERN_PLURALS } from '../families.ts';
import { dictionaryForm, MODIFIER_ENDING } from './dictionary-form.ts';
import { GENERAL_WORDS } from './general-words.ts';
import { inflection } from './inflection.ts';

export const de = defineLanguage({
  code: 'de',
  negators: words('nicht kein keine ohne'),
  inflection,
  isWidespread: true,
  conventions: conventions({
    abbreviations: `chr abb abs allg bd bspw bzgl bzw dipl engl evtl geb gem ggf hrsg ing inkl jh kap max mind mio mrd
      sog str usw vgl zzgl`,
    sentenceOpeners: `Aber Als Am Auch Auf Bei Das Der Die Dies Diese Ein Eine Er Es Für Ich Im In Mit Nach Sie Und
      Wenn Wir`,
    ordinalStop: true,
  }),
  capitalNouns: true,
  tagger: { kind: 'model', training: ['gsd-ud-dev', 'pud-ud-test'], test: ['gsd-ud-test'] },
  functionWords:
    words(`der die das und in den von zu mit ist des im für auf nicht ein eine einer dem sich als auch
      werden wird bei oder aus sie es an wenn sind um am so was`),
  neverNouns: words('und'),
  quantifiers: words('ander andere anderen anderer anderes eigen viele vielen mehr'),
  grammar: {
    phrase: /[AG]*N+[L9]?|[AG]?N[pd][AG]?N/,
    prepositions: words('von'),
    articles: words('der des'),
  },
  definitionCues: {
    articles: words('der die das ein eine'),
    copula: 'ist|sind',
    meaning: 'bezeichnet|bedeutet|(?:ist|wird) definiert als|im Sinne d\\S+ \\S+ (?:ist|sind)',
    beforeName: 'nennt man|heißt|heißen|bezeichnet man als',
    afterName: '(?:genannt|bezeichnet)(?=\\.)',
  },
  wordOrder: 'head-final',
  compoundLinks: GERMANIC_COMPOUND_LINKS,
  variants: {
    spellings: [
      [/ß/g, 'ss'],
      [/ph(?=on|ot|ie$|ik$)|(?<=gra)ph/g, 'f'],
    ],
    missedEndings: WESTERN_PLURALS,
    modifierEnding: MODIFIER_ENDING,
  },
  dictionaryForm,
  stemmer: 'german',
  reference: { source: 'language-de' },
  generalWords: GENERAL_WORDS,
});
