// Santorini (1990), "Part-of-Speech Tagging Guidelines for the Penn Treebank Project".
import type { FeatureStructure, Features } from './interset/feature-structure.ts';
import { type Codes, codesOf, combine, expand, meaningOf } from './rules.ts';
import { Tagset } from './tagset.ts';

const DEGREES = codesOf('degree', { '': 'pos', R: 'cmp', S: 'sup' });
const NUMBERS = codesOf('number', { '': 'sing', S: 'plur' });
const POSSESSION: Codes = { '': { pos: 'noun' }, $: { pos: 'adj', poss: 'yes' } };
const VERB_FORMS: Codes = {
  '': { verbform: 'inf' },
  D: { verbform: 'fin', tense: 'past' },
  G: { verbform: 'part', tense: 'pres', aspect: 'prog' },
  N: { verbform: 'part', tense: 'past', aspect: 'perf' },
  P: { verbform: 'fin', tense: 'pres' },
  Z: { verbform: 'fin', tense: 'pres', number: 'sing', person: '3' },
};
const WH: Features = { prontype: 'int|rel' };

/** Tags made of a stem and an ending. */
const INFLECTED: [stem: string, meaning: Features, endings: Codes][] = [
  ['NNP', { pos: 'noun', nountype: 'prop' }, NUMBERS],
  ['NN', { pos: 'noun' }, NUMBERS],
  ['JJ', { pos: 'adj' }, DEGREES],
  ['RB', { pos: 'adv' }, DEGREES],
  ['VB', { pos: 'verb' }, VERB_FORMS],
  ['PRP', { prontype: 'prs' }, POSSESSION],
  ['WP', WH, POSSESSION],
];

const punctuation = (punctype = '', puncside = ''): Features => ({ pos: 'punc', punctype, puncside });

const UNINFLECTED: Codes = {
  DT: { pos: 'adj', prontype: 'prn' },
  PDT: { pos: 'adj', prontype: 'prn', adjtype: 'pdt' },
  WDT: { pos: 'adj', ...WH },
  WRB: { pos: 'adv', ...WH },
  EX: { pos: 'noun', prontype: 'prn', advtype: 'ex' },
  CD: { pos: 'num', numtype: 'card' },
  MD: { pos: 'verb', verbtype: 'mod' },
  IN: { pos: 'adp' },
  CC: { pos: 'conj', conjtype: 'coor' },
  TO: { pos: 'part', parttype: 'inf', verbform: 'inf' },
  POS: { pos: 'part', poss: 'yes' },
  RP: { pos: 'part', parttype: 'vbp' },
  UH: { pos: 'int' },
  AFX: { pos: 'adj', hyph: 'yes' },
  FW: { foreign: 'yes' },
  LS: { numtype: 'ord' },
  NIL: {},
  SYM: { pos: 'sym' },
  $: { pos: 'sym', other: { symtype: 'currency' } },
  '#': { pos: 'sym', other: { symtype: 'numbersign' } },
  '.': punctuation('peri'),
  ',': punctuation('comm'),
  ':': punctuation(),
  HYPH: punctuation('dash'),
  '``': punctuation('quot', 'ini'),
  "''": punctuation('quot', 'fin'),
  '-LRB-': punctuation('brck', 'ini'),
  '-RRB-': punctuation('brck', 'fin'),
};

/** Later treebanks' additions, which are read but never written. */
const ADDITIONS: Codes = {
  'IN/that': { pos: 'conj', conjtype: 'sub' },
  NFP: punctuation(),
  COLUMN: punctuation(),
  '"': punctuation('quot'),
  ADD: {},
  GW: {},
  XX: {},
};

/** TreeTagger's names for Penn tags. Its verbs are `VB` for "be", `VH` for "have" and `VV` for the rest. */
const TREETAGGER_NAMES = new Map([
  ['NNP', 'NP'],
  ['NNPS', 'NPS'],
  ['PRP', 'PP'],
  ['PRP$', 'PP$'],
  ['.', 'SENT'],
  ['-LRB-', '('],
  ['-RRB-', ')'],
]);
const PENN_NAMES = new Map([...TREETAGGER_NAMES].map(([penn, treeTagger]) => [treeTagger, penn]));

// Files mix the two spellings, so both tagsets read both.
function decode(given: string): Features | undefined {
  const tag = PENN_NAMES.get(given) ?? given.replace(/^V[HV]/, 'VB');
  const [stem, meaning, endings] = INFLECTED.find(([start]) => tag.startsWith(start)) ?? [];
  if (stem && endings) return combine(meaning, meaningOf(endings, tag.slice(stem.length)));
  return meaningOf(UNINFLECTED, tag) ?? meaningOf(ADDITIONS, tag);
}

function byConvention(structure: FeatureStructure): string | undefined {
  if (structure.isSubordinator()) return 'IN';
  if (structure.isParticle() && structure.has('polarity')) return 'RB';
  const isTenseless = structure.has('verbform', 'fin') && !structure.has('tense') && !structure.has('mood');
  return structure.has('verbtype', 'aux') && isTenseless ? 'MD' : undefined;
}

/** Universal Dependencies calls these two just particles. */
function lexicalise(tag: string, lemma: string): string {
  if (tag === 'POS' && lemma === 'to') return 'TO';
  return tag === 'TO' && /^['’]s?$/.test(lemma) ? 'POS' : tag;
}

function pennTags(): string[] {
  const inflected = INFLECTED.flatMap(([stem, , endings]) => Object.keys(endings).map((end) => stem + end));
  return [...inflected, ...Object.keys(UNINFLECTED)];
}

export const penn = new Tagset({
  name: 'penn',
  intersetName: 'en::penn',
  title: 'Penn Treebank',
  languages: ['en'],
  decode,
  tags: pennTags,
  lexicalise,
  byConvention,
});

export const treeTaggerEnglish = new Tagset({
  name: 'treetagger-en',
  intersetName: 'en::treetagger',
  title: "TreeTagger's variant of Penn",
  languages: ['en'],
  decode: (tag) => combine(decode(tag), /^V[BH]/.test(tag) ? { other: tag.slice(0, 2) } : {}),
  tags: () => [
    ...pennTags()
      .filter((tag) => !['AFX', 'HYPH', 'NIL'].includes(tag))
      .map((tag) => TREETAGGER_NAMES.get(tag) ?? tag.replace(/^VB/, 'VV')),
    ...expand('V[BH]{|D|G|N|P|Z} IN/that'),
  ],
  byConvention,
  lexicalise(tag, lemma) {
    if (tag === 'IN' && lemma === 'that') return 'IN/that';
    if (lemma === 'be') return tag.replace(/^VV/, 'VB');
    return lemma === 'have' ? tag.replace(/^VV/, 'VH') : lexicalise(tag, lemma);
  },
});
