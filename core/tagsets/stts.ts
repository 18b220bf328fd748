// Schiller, Teufel, Stöckert and Thielen (1999), "Guidelines für das Tagging deutscher Textcorpora mit STTS".
import type { Features } from './interset/feature-structure.ts';
import { type Codes, codesOf, combine, expand, meaningOf } from './rules.ts';
import { Tagset } from './tagset.ts';

const VERB_TYPES = codesOf('verbtype', { V: '', A: 'aux', M: 'mod' });
const VERB_FORMS: Codes = {
  FIN: { verbform: 'fin', mood: 'ind' },
  IMP: { verbform: 'fin', mood: 'imp' },
  INF: { verbform: 'inf' },
  IZU: { verbform: 'inf', other: { verbform: 'infzu' } },
  PP: { verbform: 'part', aspect: 'perf' },
};

const PRONOUN_TYPES: Codes = {
  ...codesOf('prontype', { D: 'dem', I: 'ind|neg|tot', REL: 'rel', W: 'int' }),
  ID: { prontype: 'ind|neg|tot', adjtype: 'pdt' },
  POS: { prontype: 'prs', poss: 'yes' },
};
/** Substituting, attributive or adverbial. */
const PRONOUN_USES = codesOf('pos', { S: 'noun', AT: 'adj', AV: 'adv' });

/** Tags made of a word class and a subclass. */
const CLASSES: [stem: string, meaning: Features, subclasses: Codes][] = [
  ['N', { pos: 'noun' }, codesOf('nountype', { N: 'com', E: 'prop' })],
  ['ADJ', { pos: 'adj' }, codesOf('variant', { A: '', D: 'short' })],
  [
    'AP',
    { pos: 'adp' },
    {
      ...codesOf('adpostype', { PR: 'prep', PO: 'post', ZR: 'circ' }),
      PRART: { adpostype: 'prep', prontype: 'art' },
    },
  ],
  [
    'KO',
    { pos: 'conj' },
    {
      ...codesOf('conjtype', { N: 'coor', US: 'sub', KOM: 'comp' }),
      UI: { conjtype: 'sub', other: { conjtype: 'zu' } },
    },
  ],
  [
    'PTK',
    { pos: 'part' },
    { ...codesOf('parttype', { A: '', ZU: 'inf', VZ: 'vbp', ANT: 'res' }), NEG: { polarity: 'neg' } },
  ],
  ['$', { pos: 'punc' }, codesOf('punctype', { '.': 'peri', ',': 'comm', '(': 'brck' })],
];

const OTHERS: Codes = {
  ART: { pos: 'adj', prontype: 'art' },
  PPER: { pos: 'noun', prontype: 'prs' },
  PRF: { pos: 'noun', prontype: 'prs', reflex: 'yes' },
  ADV: { pos: 'adv' },
  PAV: { pos: 'adv', prontype: 'dem' },
  CARD: { pos: 'num', numtype: 'card' },
  ITJ: { pos: 'int' },
  FM: { foreign: 'yes' },
  TRUNC: { hyph: 'yes' },
  XY: {},
};

/** As the TIGER and TüBa-D/Z treebanks spell them. */
const SPELLINGS = new Map([
  ['PROAV', 'PAV'],
  ['PROP', 'PAV'],
  ['NNE', 'NE'],
  ['$[', '$('],
  ['$*LRB*', '$('],
]);

function decode(given: string): Features | undefined {
  const tag = SPELLINGS.get(given) ?? given;
  if (tag.startsWith('V')) {
    return combine({ pos: 'verb' }, meaningOf(VERB_TYPES, tag[1]), meaningOf(VERB_FORMS, tag.slice(2)));
  }
  const pronoun = /^P(D|ID?|REL|W|POS)(S|AT|AV)$/.exec(tag);
  if (pronoun) return combine(PRONOUN_TYPES[pronoun[1]], PRONOUN_USES[pronoun[2]]);
  const [stem, meaning, subclasses] = CLASSES.find(([start]) => tag.startsWith(start)) ?? [];
  if (stem && subclasses) return combine(meaning, meaningOf(subclasses, tag.slice(stem.length)));
  return meaningOf(OTHERS, tag);
}

export const stts = new Tagset({
  name: 'stts',
  intersetName: 'de::stts',
  title: 'Stuttgart-Tübingen tagset',
  languages: ['de'],
  decode,
  tags: () => [
    ...CLASSES.flatMap(([stem, , subclasses]) => Object.keys(subclasses).map((name) => stem + name)),
    ...Object.keys(OTHERS),
    ...expand('V[VAM]{FIN|INF|PP} V[VA]IMP VVIZU P{D|I|POS|REL|W}{S|AT} PIDAT PWAV'),
  ],
});
