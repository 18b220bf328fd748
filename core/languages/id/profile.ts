import { conventions } from '../../text/conventions.ts';
import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { derivedWord } from './analyser.ts';
import { dictionaryForm, uninflected } from './dictionary-form.ts';
import { GENERAL_WORDS } from './general-words.ts';
import { inflection } from './inflection.ts';

export const id = defineLanguage({
  code: 'id',
  negators: words('tidak tak bukan belum tanpa'),
  tagger: {
    kind: 'model',
    training: ['gsd-ud-dev'],
    test: ['gsd-ud-test'],
    isScarce: true,
    features: ['Number'],
    dictionary: 'stems',
    derivedWord,
  },
  inflection,
  conventions: conventions({
    abbreviations: 'bpk dkk dll drs dsb dst hlm ir jl kab kec sdr tgl tsb ttd yth',
    numberLabels: 'hal',
    sentenceOpeners: 'Ada Anda Dalam Dan Dengan Di Hal Ia Ini Jika Namun Pada Untuk',
  }),
  functionWords:
    words(`yang dan di dengan untuk dari ini itu dalam pada tidak akan atau ke adalah dapat anda juga jika
    ada oleh sebagai`),
  quantifiers: words('lain lainnya sama banyak beberapa semua berbagai sendiri tersebut tertentu'),
  grammar: { phrase: /N{1,4}(?:[AV]N?)?[L9]?/ },
  definitionCues: {
    articles: words('sebuah suatu'),
    copula: 'adalah|ialah|merupakan',
    meaning: 'berarti|didefinisikan sebagai',
    beforeName: 'disebut(?: sebagai)?|dinamakan|dikenal sebagai',
  },
  wordOrder: 'head-initial',
  stemmer: /(?<=....)(?:nya|lah|kah)$/,
  reference: { source: 'wordfreq' },
  variants: { baseForm: ({ form, lemma }) => uninflected(form, lemma) },
  generalWords: GENERAL_WORDS,
  dictionaryForm,
});
