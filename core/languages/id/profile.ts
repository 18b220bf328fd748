import { conventions } from '../../text/conventions.ts';
import { defineLanguage } from '../define.ts';
import { inflection } from './inflection.ts';

export const id = defineLanguage({
  code: 'id',
  inflection,
  conventions: conventions({
    abbreviations: 'bpk dkk dll drs dsb dst hlm ir jl kab kec sdr tgl tsb ttd yth',
    numberLabels: 'hal',
    sentenceOpeners: 'Ada Anda Dalam Dan Dengan Di Hal Ia Ini Jika Namun Pada Untuk',
  }),
  wordOrder: 'head-initial',
  stemmer: /(?<=....)(?:nya|lah|kah)$/,
  reference: { source: 'wordfreq' },
});
