// Van Eynde (2004), "Part of speech tagging en lemmatisering van het Corpus Gesproken Nederlands".
import type { Features } from './interset/feature-structure.ts';
import { type Codes, codesOf, combine, expand, meaningOf } from './rules.ts';
import { Tagset } from './tagset.ts';

const CLASSES = codesOf('pos', {
  N: 'noun',
  ADJ: 'adj',
  WW: 'verb',
  TW: 'num',
  VNW: 'noun',
  LID: 'adj',
  VZ: 'adp',
  VG: 'conj',
  BW: 'adv',
  TSW: 'int',
  LET: 'punc',
  SPEC: '',
});

const agreement = (gender: string, number: string): Features => ({ gender, number });
const inflection = (ending: string): Features => ({ other: { inflection: ending } });
const referent = (geslacht: string, animacy: string): Features => ({
  person: '3',
  animacy,
  other: { geslacht },
});

/** Nearly every value means the same in whichever tag it stands. */
const VALUES: Codes = {
  ...codesOf('nountype', { soort: 'com', eigen: 'prop' }),
  ...codesOf('number', { ev: 'sing', mv: 'plur', 'mv-n': 'plur' }),
  ...codesOf('degree', { basis: 'pos', comp: 'cmp', sup: 'sup', dim: 'dim' }),
  ...codesOf('gender', { zijd: 'com', onz: 'neut', masc: 'masc', fem: 'fem' }),
  ...codesOf('case', { stan: 'nom|acc', bijz: 'gen|dat', nomin: 'nom', obl: 'acc', gen: 'gen', dat: 'dat' }),
  ...codesOf('position', { prenom: 'prenom', postnom: 'postnom', nom: 'nom', vrij: 'free' }),
  ...codesOf('variant', { vol: 'long', red: 'short', nadr: '1' }),
  ...codesOf('person', { 1: '1', 2: '2', 3: '3' }),
  ...codesOf('adpostype', { init: 'prep', fin: 'post', versm: 'comprep' }),
  ...codesOf('conjtype', { neven: 'coor', onder: 'sub' }),
  ...codesOf('prontype', { pers: 'prs', recip: 'rcp', vrag: 'int', betr: 'rel', vb: 'int|rel' }),
  ...codesOf('prontype', { excl: 'exc', aanw: 'dem', onbep: 'ind|neg|tot' }),
  ...codesOf('pos', { pron: 'noun', det: 'adj', 'adv-pron': 'adv', symb: 'sym' }),
  pr: { prontype: 'prs', reflex: 'yes' },
  refl: { prontype: 'prs', reflex: 'yes' },
  bez: { prontype: 'prs', poss: 'yes' },
  grad: { pos: 'adj', numtype: 'card' },
  hoofd: { numtype: 'card' },
  rang: { pos: 'adj', numtype: 'ord' },
  pv: { verbform: 'fin' },
  inf: { verbform: 'inf' },
  vd: { verbform: 'part', tense: 'past', aspect: 'perf' },
  od: { verbform: 'part', tense: 'pres', aspect: 'imp' },
  tgw: { tense: 'pres', mood: 'ind|imp' },
  verl: { tense: 'past', mood: 'ind' },
  conj: { mood: 'sub' },
  'met-t': { polite: 'form' },
  '2v': { person: '2', polite: 'infm' },
  '2b': { person: '2', polite: 'form' },
  '3m': referent('m', 'anim'),
  '3v': referent('v', 'anim'),
  '3p': referent('p', 'anim'),
  '3o': referent('o', 'inan'),
  zonder: inflection('0'),
  'met-e': inflection('e'),
  'met-s': inflection('s'),
  evon: agreement('neut', 'sing'),
  evz: agreement('com', 'sing'),
  evmo: agreement('masc', 'sing'),
  evf: agreement('fem', 'sing'),
  rest: agreement('com', 'plur'),
  rest3: agreement('fem', 'plur'),
  dial: { style: 'vrnc' },
  deeleigen: { pos: 'noun', nountype: 'prop' },
  vreemd: { foreign: 'yes' },
  afk: { abbr: 'yes' },
  afgebr: { hyph: 'yes' },
};

/** These name a feature and leave its value open, or mark material that is no word. */
const UNSPECIFIED = new Set(expand('genus getal persoon agr zonder-n onverst enof meta comment achter'));

const ARTICLE_TYPES: Codes = {
  bep: { prontype: 'art', definite: 'def' },
  onbep: { prontype: 'art', definite: 'ind' },
};

function decode(tag: string): Features | undefined {
  // Treebanks in CoNLL columns write `N(soort,mv,basis)` as `N|soort|mv|basis`, and `BW()` as `BW`.
  if (!/^([A-Z]+(\(.*\)|\|.+)|BW|TSW|LET)$/.test(tag)) return undefined;
  const [name, ...values] = tag.match(/[^(),|\s]+/g) as string[];
  const meanings = values.map((value, i) => {
    if (UNSPECIFIED.has(value)) return {};
    if (name === 'LID' && i === 0) return meaningOf(ARTICLE_TYPES, value);
    const meaning = meaningOf(VALUES, value);
    // The number that follows a possessive's person is the possessor's.
    return values[0] === 'bez' && i === 5 && meaning ? { possnumber: meaning.number } : meaning;
  });
  return combine(meaningOf(CLASSES, name), ...meanings);
}

const PERSON = '{1|2|2v|2b|3|3m|3v|3p},{ev|mv|getal}';
const STATUS = '{vol|red|nadr}';
const ENDING = '{zonder|met-e}';
const NOMINAL = `nom,${ENDING},{zonder-n|mv-n}`;
const AGREEING = `prenom,${ENDING},{agr|evon|evz|rest|mv|evmo|evf|rest3}`;
const DEGREE = '{basis|comp|sup}';

const TAGS = `
  N({soort|eigen},{ev,basis,{zijd|onz|genus},stan|ev,dim,onz,stan|ev,{basis|dim},gen|ev,basis,dat|mv,{basis|dim}})
  ADJ(prenom,${DEGREE},{zonder|met-e,stan|met-e,bijz}) ADJ(vrij,{basis|comp|sup|dim},zonder)
  ADJ(nom,${DEGREE},{zonder,zonder-n|zonder,mv-n|met-e,zonder-n,{stan|bijz}|met-e,mv-n})
  ADJ(postnom,{basis|comp},{zonder|met-s})
  WW(pv,{tgw|verl},{ev|mv|met-t}) WW(pv,conj,ev) WW({inf|vd|od},{vrij,zonder|prenom,${ENDING}|${NOMINAL}})
  TW({hoofd|rang},prenom,{stan|bijz}) TW(hoofd,vrij) TW(hoofd,nom,{zonder-n|mv-n},{basis|dim})
  TW(rang,nom,{zonder-n|mv-n})
  LID(bep,{stan,{evon|rest}|gen,{evmo|rest3}|dat,{evmo|evf|mv}}) LID(onbep,{stan,agr|gen,evf})
  VNW(pers,pron,{nomin|obl|stan|gen},${STATUS},${PERSON})
  VNW(pers,pron,{nomin|obl|stan},${STATUS},{3|3m|3v|3p},{ev|getal},{masc|fem|onz})
  VNW(pr,pron,obl,${STATUS},{1,ev|1,mv|2,getal|2v,getal}) VNW(refl,pron,obl,{red|nadr},3,getal)
  VNW(recip,pron,{obl|gen},vol,persoon,mv)
  VNW(bez,det,stan,${STATUS},${PERSON},prenom,${ENDING},{agr|evon|rest})
  VNW(bez,det,{gen|dat},vol,${PERSON},prenom,${ENDING},{evmo|evf|rest3})
  VNW(bez,det,{stan|dat},vol,${PERSON},nom,met-e,{zonder-n|mv-n})
  VNW({aanw|onbep|vb|betr|vrag|excl},pron,{stan|gen},{vol|nadr},{persoon|3|3m|3v|3p|3o},{ev|mv|getal})
  VNW({aanw|onbep|vb},adv-pron,{obl,vol,3o|stan,red,3|gen,red,3},getal)
  VNW({aanw|onbep|vb},det,{stan|gen|dat},{${AGREEING}|${NOMINAL}}) VNW(betr,det,stan,${NOMINAL})
  VNW({aanw|onbep|excl},det,stan,vrij,zonder)
  VNW(onbep,grad,stan,{prenom,${ENDING},{agr|mv}|vrij,zonder},${DEGREE})
  VNW(onbep,grad,{stan|gen},${NOMINAL},{basis|sup|dim})
  VZ({init|fin|versm}) VG({neven|onder}) BW() TSW() LET() SPEC({onverst|vreemd|afk|afgebr|symb|deeleigen})`;

export const cgn = new Tagset({
  name: 'cgn',
  intersetName: 'nl::cgn',
  title: 'Corpus Gesproken Nederlands',
  languages: ['nl'],
  decode,
  tags: () => expand(TAGS),
});
