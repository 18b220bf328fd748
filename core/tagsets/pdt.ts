// Hajič (2004), "Disambiguation of Rich Inflection": the 15-position tags of the Prague Dependency Treebank.
import type { FeatureStructure, Features } from './interset/feature-structure.ts';
import { type Codes, codesOf, combine, expand, meaningOf } from './rules.ts';
import { Tagset } from './tagset.ts';

const TAG_LENGTH = 15;
const WH = 'int|rel';
const PERSONAL: Features = { prontype: 'prs' };
const ABBREVIATED: Features = { abbr: 'yes' };
const PRESENT: Features = { tense: 'pres', aspect: 'imp', voice: 'act' };
const PAST: Features = { tense: 'past', aspect: 'perf', voice: 'act' };
const cardinal = (features: Features): Features => ({ numtype: 'card', ...features });
const ordinal = (features: Features = {}): Features => ({ pos: 'adj', numtype: 'ord', ...features });
const multiplicative = (prontype = ''): Features => ({ pos: 'adv', numtype: 'mult', prontype });

/** The first position, and the detailed parts of speech that the second may give. */
const PARTS_OF_SPEECH: Record<string, [pos: string, details: Codes]> = {
  N: ['noun', { N: {}, ';': ABBREVIATED }],
  A: [
    'adj',
    {
      A: {},
      C: { variant: 'short' },
      U: { poss: 'yes' },
      G: { verbform: 'part', ...PRESENT },
      M: { verbform: 'part', ...PAST },
      O: { other: 'O' },
      2: { hyph: 'yes' },
      '.': ABBREVIATED,
    },
  ],
  P: [
    'noun',
    {
      ...codesOf('prontype', { P: 'prs', E: 'rel', K: WH, L: 'tot' }),
      H: { ...PERSONAL, variant: 'short' },
      5: { ...PERSONAL, prepcase: 'pre' },
      6: { ...PERSONAL, reflex: 'yes' },
      7: { ...PERSONAL, reflex: 'yes', variant: 'short' },
      0: { ...PERSONAL, adpostype: 'preppron' },
      S: { ...PERSONAL, pos: 'adj', poss: 'yes' },
      8: { ...PERSONAL, pos: 'adj', poss: 'yes', reflex: 'yes' },
      D: { prontype: 'dem', pos: 'adj' },
      4: { prontype: WH, pos: 'adj' },
      Q: { prontype: WH, animacy: 'inan' },
      Y: { prontype: WH, adpostype: 'preppron' },
      J: { prontype: 'rel', prepcase: 'npr' },
      9: { prontype: 'rel', prepcase: 'pre' },
      1: { prontype: 'rel', pos: 'adj', poss: 'yes' },
      Z: { prontype: 'ind', pos: 'noun|adj' },
      W: { prontype: 'neg', pos: 'noun|adj' },
    },
  ],
  C: [
    'num',
    {
      '=': cardinal({ numform: 'digit' }),
      '}': cardinal({ numform: 'roman' }),
      l: cardinal({ numform: 'word', numvalue: '1|2|3' }),
      n: cardinal({ numform: 'word' }),
      j: cardinal({ other: { numtype: 'generic' } }),
      a: cardinal({ prontype: 'dem|ind' }),
      '?': cardinal({ prontype: WH }),
      r: ordinal(),
      k: ordinal({ other: { numtype: 'suffix' } }),
      w: ordinal({ prontype: 'dem|ind' }),
      z: ordinal({ prontype: WH }),
      v: multiplicative(),
      o: multiplicative('dem|ind'),
      u: multiplicative(WH),
      d: { pos: 'adj', numtype: 'mult|sets' },
      h: { pos: 'adj', numtype: 'sets', numvalue: '1' },
      y: { numtype: 'frac' },
      3: ABBREVIATED,
    },
  ],
  V: [
    'verb',
    {
      ...codesOf('verbform', { f: 'inf', p: 'part', s: 'part' }),
      B: { verbform: 'fin', mood: 'ind' },
      t: { verbform: 'fin', mood: 'ind', verbtype: 'verbconj' },
      c: { verbform: 'fin', mood: 'cnd' },
      i: { verbform: 'fin', mood: 'imp' },
      q: { verbform: 'part', verbtype: 'verbconj' },
      e: { verbform: 'conv', ...PRESENT },
      m: { verbform: 'conv', ...PAST },
      '~': ABBREVIATED,
    },
  ],
  D: ['adv', { b: {}, g: {}, '!': ABBREVIATED }],
  R: ['adp', codesOf('adpostype', { R: 'prep', V: 'voc', F: 'comprep' })],
  J: ['conj', codesOf('conjtype', { '^': 'coor', ',': 'sub', '*': 'oper' })],
  T: ['part', { T: {} }],
  I: ['int', { I: {} }],
  Z: ['punc', codesOf('punctype', { ':': '', '#': 'root' })],
  X: ['', { '@': { other: '@' }, X: { other: 'X' }, x: ABBREVIATED }],
};

const GENDERS = { F: 'fem', N: 'neut', Y: 'masc', H: 'fem|neut', Q: 'fem|neut', Z: 'masc|neut' };
const variants = (digits: string, features: Features): Codes =>
  Object.fromEntries([...digits].map((variant) => [variant, { variant, ...features }]));

/** Positions 3 to 15. In each, `-` is "does not apply" and `X` "any". */
const POSITIONS: Codes[] = [
  {
    ...codesOf('gender', GENDERS),
    M: { gender: 'masc', animacy: 'anim' },
    I: { gender: 'masc', animacy: 'inan' },
    T: { gender: 'masc|fem', animacy: 'inan' },
  },
  codesOf('number', { S: 'sing', D: 'dual', P: 'plur', W: 'sing|plur' }),
  codesOf('case', { 1: 'nom', 2: 'gen', 3: 'dat', 4: 'acc', 5: 'voc', 6: 'loc', 7: 'ins' }),
  codesOf('possgender', { ...GENDERS, M: 'masc' }),
  codesOf('possnumber', { S: 'sing', P: 'plur' }),
  codesOf('person', { 1: '1', 2: '2', 3: '3' }),
  codesOf('tense', { P: 'pres', F: 'fut', R: 'past', H: 'past|pres' }),
  codesOf('degree', { 1: 'pos', 2: 'cmp', 3: 'sup' }),
  codesOf('polarity', { A: 'pos', N: 'neg' }),
  codesOf('voice', { A: 'act', P: 'pass' }),
  // Reserved in PDT 2.0; later corpora give the aspect here.
  codesOf('aspect', { I: 'imp', P: 'perf', B: 'imp|perf' }),
  {},
  {
    ...variants('019', {}),
    ...variants('234', { style: 'arch' }),
    ...variants('567', { style: 'coll' }),
    ...variants('8', ABBREVIATED),
  },
];

function decode(tag: string): Features | undefined {
  if (tag.length !== TAG_LENGTH || !Object.hasOwn(PARTS_OF_SPEECH, tag[0])) return undefined;
  const [pos, details] = PARTS_OF_SPEECH[tag[0]];
  const inflection = POSITIONS.map((codes, i) =>
    '-X'.includes(tag[i + 2]) ? {} : meaningOf(codes, tag[i + 2]),
  );
  return combine({ pos }, meaningOf(details, tag[1]), ...inflection);
}

/** Any tag may take a variant, so the list of tags leaves the last position out. */
function encode(structure: FeatureStructure, closest: (structure: FeatureStructure) => string): string {
  const variant = variantOf(structure);
  const plain = structure.clone();
  if (variant) plain.add({ style: '', abbr: '', variant: structure.has('variant', 'short') ? 'short' : '' });
  const tag = closest(plain).slice(0, -1) + (variant || '-');
  // `Cj` is for "čtvero" and its like, which only `other` tells from ordinary cardinals.
  return structure.get('other') ? tag : tag.replace(/^Cj/, 'Cn');
}

function variantOf(structure: FeatureStructure): string {
  if (structure.has('tagset', 'cs::pdt')) return structure.getJoined('variant').replace(/\D/g, '');
  if (structure.has('abbr')) return '8';
  return structure.has('style', 'coll') ? '6' : '';
}

// Gender, number and case together: of nouns and adjectives, of pronouns (which merge genders), and of participles.
const CASE = '[1234567]';
const ANY_CASE = '[1234567X]';
const NOMINAL = `{[FIMN][SP]${CASE}|[FN]D7}`;
const ANY_NOMINAL = `{${NOMINAL}|[FIMNX][SPX]X}`;
const PRONOMINAL = `{FS${CASE}|NS[145]|YS[15]|ZS[2367]|[IM]S4|XP[2367]|YP4|[FN]P[145]|[IM]P[15]|FD7}`;
const ANY_PRONOMINAL = `{${PRONOMINAL}|[FIMNXH][SP]${ANY_CASE}|[YZ]S${CASE}|XXX}`;
const SHORT = '{[YN]S|QW|[MT]P}';

const TAGS = `
  NN${ANY_NOMINAL}-----[AN] AA${ANY_NOMINAL}----[123][AN] A[GM]${NOMINAL}-----[AN] AU{${NOMINAL}|XXX}[FM]
  AC{${SHORT}-|FS4}-----[AN] AO{[FIMN]P|[FNY]S} A2--------[AN]
  PP{-[SP]${ANY_CASE}--[12]|-XX--2|${ANY_PRONOMINAL}--3|-S1--2P-AA} PH{-S[234]--[12]|ZS[234]--3}
  P5${PRONOMINAL}--3 P5{XP|ZS}4--3 P6-X[23467] P7-[SX][34] P7-S[34]--2 P[QW]--${ANY_CASE} P[EZ]--${CASE} P[KWZ]M-${CASE}
  PKM-${CASE}--2 P[DL48JWZ9]${ANY_PRONOMINAL} P4XD7 PS${ANY_PRONOMINAL}{-[SPX][12]|FS3} P1${ANY_PRONOMINAL}FS3
  PSXXX{XP|[NYZ]S}3 P1XXX{XP|ZS}3 P[0Y]
  C[=}vou] Cn-{[SP]${CASE}|[SX]X} Cl{${ANY_PRONOMINAL}|YP[15]} Cr{${NOMINAL}|XXX} C[dwzh]${ANY_PRONOMINAL} CdND7
  C[a?]--${ANY_CASE} C{j-S|k-P|yF[SP]}${CASE}
  VB-{[SP]---[123]|X---X}[PF]-[AN]A Vf--------[AN] Vp{${SHORT}|X[SPX]}---XR-[AN]A Vp[FNY]S---2R-[AN]A
  Vs{${SHORT}-|FS4}--XX-[AN]P Vs[FNY]S---2H-[AN]P Vi-[SPX]---[123]--[AN] Vc-{[SP]---[12]|X---3}
  V[em]{[HY]S|XP}------[AN] Vq${SHORT}---XR-[AN]A Vt-[SP]---[123][PF]-[AN]A
  Db--------[-AN] Dg-------[123][AN] R[RV]--${ANY_CASE} RF J[^,*] J,-{[SP]---[12]|X---3} TT II Z[:#] X[@X]
  N; A. C3 V~ D! Xx`;

export const pdt = new Tagset({
  name: 'pdt',
  intersetName: 'cs::pdt',
  title: 'Prague Dependency Treebank',
  languages: ['cs'],
  decode,
  tags: () => expand(TAGS).map((tag) => tag.padEnd(TAG_LENGTH, '-')),
  encode,
});
