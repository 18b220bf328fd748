// The Korean treebanks disagree on a word's part of speech, and often give it by the last morpheme: a noun with
// a locative particle is an ADV, and in one of them a verb with "and" is a CCONJ. Terms need the stem's.
import type { TreebankSentence } from '../../core/tagging/training/examples.ts';
import type { Upos } from '../../core/text/token.ts';

/** The first match counts. Capitals are Sejong tags, and small letters KAIST's. */
const BY_MORPHEMES: readonly (readonly [RegExp, Upos])[] = [
  [/\+(?:XSV|xsv)|^(?:NNG|XR|MAG)\+VV/, 'VERB'],
  [/\+(?:XSA|xsm)|^(?:VA|VCN|pa[ad])/, 'ADJ'],
  [/^(?:VV|pv[gd])/, 'VERB'],
  [/^(?:VX|VCP|px|jp)/, 'AUX'],
  [/^(?:NNP|nq)/, 'PROPN'],
  [/^(?:NP|np[pd])/, 'PRON'],
  [/^(?:SN|NR|nn[co])(?!.*\+(?:NN|nb|nc))/, 'NUM'],
  [/^(?:NN|XPN|XR|XSN|SN|NR|SL|SH|nc|nb|nn|xp|xsn|f)|^(?:MM|mm[ad])\+(?:NN|n)/, 'NOUN'],
  [/^(?:MAJ|maj)/, 'CCONJ'],
  [/^(?:MAG|ma[gd])/, 'ADV'],
  [/^(?:MM|mm[ad])/, 'DET'],
  [/^(?:J|j)/, 'ADP'],
];

export function taggedByStem(sentence: TreebankSentence): TreebankSentence {
  return sentence.map((token) => ({
    ...token,
    words: token.words.map((word) => ({
      ...word,
      upos: BY_MORPHEMES.find(([pattern]) => pattern.test(word.xpos ?? ''))?.[1] ?? word.upos,
    })),
  }));
}
