import { conventions } from '../../text/conventions.ts';
import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { SLAVIC_PHRASE } from '../families.ts';
import { czechCitationForm } from './dictionary-form.ts';
import { inflection } from './inflection.ts';

export const cs = defineLanguage({
  code: 'cs',
  inflection,
  conventions: conventions({
    abbreviations: `aj angl apod atd č čl doc event hod ing kap kupř max mgr mj mudr např obr odst písm popř
      pozn příp resp sb spol stol str sv tis tj tzn tzv ul zejm zkr`,
    numberLabels: 'r s',
    sentenceOpeners: 'A Ale Je Jestliže Na Po Pokud Pro Při Tato Tento To Toto V Ve Z',
    ordinalStop: true,
  }),
  grammar: { phrase: SLAVIC_PHRASE, prepositions: words('z ze na pro') },
  wordOrder: 'genitive-follows',
  dictionaryForm: { inflect: czechCitationForm },
  stemmer: 'czech',
  reference: { source: 'wordfreq' },
});
