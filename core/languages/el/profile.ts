import { conventions } from '../../text/conventions.ts';
import { defineLanguage } from '../define.ts';
import { inflection } from './inflection.ts';

export const el = defineLanguage({
  code: 'el',
  inflection,
  conventions: conventions({
    abbreviations: `αγγλ αρ αριθ βλ δηλ δισ δρ εικ εκ εκατ εκδ καθ κεφ κλπ κτλ λεωφ παρ πίν πρβλ σελ σημ σχ
      τηλ χλμ κ`,
    numberLabels: 'σ',
    sentenceOpeners: 'Αν Αυτή Αυτό Για Η Με Ο Οι Όταν Σε Στη Στην Στο Τα Το',
    proclitic: /^(?:[θμνστ]|[αευ][πφ]|αντ|γι|δι|εξ|κα[θτ]|μετ|παρ)['’΄]/iu,
  }),
  wordOrder: 'genitive-follows',
  variants: {
    spellings: [
      // Capitals are written without accents.
      [/ά/g, 'α'],
      [/έ/g, 'ε'],
      [/ή/g, 'η'],
      [/[ίϊΐ]/g, 'ι'],
      [/ό/g, 'ο'],
      [/[ύϋΰ]/g, 'υ'],
      [/ώ/g, 'ω'],
      [/ς/g, 'σ'],
    ],
  },
  stemmer:
    /(?<=...)(?:(?<=μ)[αά]τ(?:ο[σς]|α|ων)|ε[ιί][σς]|εω[νσς]|ο[υύ][σς]?|ο[ιί]|[ωώ]ν|[αάεέηήοό][σς]?|[ιίυύ])$/,
  reference: { source: 'wordfreq' },
});
