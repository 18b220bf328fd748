import type { Upos, WordType } from '../text/token.ts';

const PLAIN_TAGS: Record<Upos, string> = {
  ADJ: 'JJ',
  ADP: 'IN',
  ADV: 'RB',
  AUX: 'VB',
  CCONJ: 'CC',
  DET: 'DT',
  INTJ: 'UH',
  NOUN: 'NN',
  NUM: 'CD',
  PART: 'RP',
  PRON: 'PRP',
  PROPN: 'NNP',
  PUNCT: ':',
  SCONJ: 'IN',
  SYM: 'SYM',
  VERB: 'VB',
  X: 'FW',
};

const PARTICLES = new Map([
  ['to', 'TO'],
  ['not', 'RB'],
  ["n't", 'RB'],
  ["'s", 'POS'],
  ["'", 'POS'],
]);

/** The Penn Treebank tag nearest to a universal analysis, so that patterns written for it work on any text. */
export function pennEquivalent({ form, upos, feats }: WordType): string {
  const tag = PLAIN_TAGS[upos];
  if (upos === 'NOUN' || upos === 'PROPN') return feats.includes('Number=Plur') ? `${tag}S` : tag;
  if (upos === 'PART') return PARTICLES.get(form.toLowerCase()) ?? tag;
  if (upos === 'PUNCT') return /^[.!?]$/.test(form) ? '.' : /^[,()]$/.test(form) ? form : tag;
  if (tag !== 'VB') return tag;
  if (/VerbForm=Ger|Tense=Pres.*VerbForm=Part/.test(feats)) return 'VBG';
  return feats.includes('VerbForm=Part') ? 'VBN' : tag;
}
