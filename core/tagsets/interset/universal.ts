import { type Upos, uposNamed } from '../../text/token.ts';
import { FeatureStructure, type Features } from './feature-structure.ts';
import { ENUMERATED_FEATURES, type EnumeratedFeature, FEATURES } from './features.ts';
import { isValidValue } from './values.ts';

export const UNIVERSAL_TAGSET = 'mul::uposf';

export const UPOS_FEATURES: Readonly<Record<Upos, Features>> = {
  NOUN: { pos: 'noun', nountype: 'com' },
  PROPN: { pos: 'noun', nountype: 'prop' },
  PRON: { pos: 'noun', prontype: 'prn' },
  ADJ: { pos: 'adj' },
  DET: { pos: 'adj', prontype: 'prn' },
  NUM: { pos: 'num', numtype: 'card' },
  VERB: { pos: 'verb' },
  AUX: { pos: 'verb', verbtype: 'aux' },
  ADV: { pos: 'adv' },
  ADP: { pos: 'adp' },
  CCONJ: { pos: 'conj', conjtype: 'coor' },
  SCONJ: { pos: 'conj', conjtype: 'sub' },
  PART: { pos: 'part' },
  INTJ: { pos: 'int' },
  PUNCT: { pos: 'punc' },
  SYM: { pos: 'sym' },
  X: {},
};

const FEATURES_BY_UNIVERSAL_NAME = new Map<string, EnumeratedFeature>([
  ...ENUMERATED_FEATURES.filter((name) => FEATURES[name].universalName).map(
    (name) => [FEATURES[name].universalName, name] as const,
  ),
  ['Negative', 'polarity'],
]);

/** What the UPOS already says, or what means nothing outside one tagset. */
const UNWRITTEN = /^(PronType=Prn|ConjType=(Coor|Sub)|NounType=(Com|Prop)|VerbType=Aux|Variant=[0-9A-C])$/;

export function uposOf(structure: FeatureStructure): Upos {
  const isPronominal = structure.has('prontype');
  switch (structure.getList('pos').sort()[0]) {
    case 'noun':
      if (isPronominal) return 'PRON';
      return structure.has('nountype', 'prop') ? 'PROPN' : 'NOUN';
    case 'adj':
      return isPronominal || structure.has('adjtype', 'pdt') ? 'DET' : 'ADJ';
    case 'num':
      return isPronominal ? 'DET' : 'NUM';
    case 'verb':
      return structure.has('verbtype', 'aux') ? 'AUX' : 'VERB';
    case 'conj':
      return structure.has('conjtype', 'sub') ? 'SCONJ' : 'CCONJ';
    case 'part':
      return structure.has('parttype', 'vbp') ? 'ADP' : 'PART';
    case 'adv':
      return 'ADV';
    case 'adp':
      return 'ADP';
    case 'int':
      return 'INTJ';
    case 'punc':
      return 'PUNCT';
    case 'sym':
      return 'SYM';
    default:
      return 'X';
  }
}

/** The FEATS column, such as `Number=Plur|PronType=Int,Rel`; empty when there is nothing to say. */
export function featsOf(structure: FeatureStructure): string {
  const pairs = ENUMERATED_FEATURES.filter((name) => FEATURES[name].universalName && structure.has(name))
    .map((name) => {
      const values = structure
        .getList(name)
        .map((value) => (name === 'extpos' ? value.toUpperCase() : value[0].toUpperCase() + value.slice(1)));
      return `${FEATURES[name].universalName}=${values.sort().join(',')}`;
    })
    .filter((pair) => !UNWRITTEN.test(pair));
  const leftovers = structure.has('tagset', UNIVERSAL_TAGSET) ? structure.get('other') : undefined;
  if (Array.isArray(leftovers)) pairs.push(...leftovers);
  const sortKey = (pair: string) => pair.split('=')[0].toLowerCase();
  return pairs.sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1)).join('|');
}

/** Pairs that Interset has no name for are kept in `other`, and `featsOf` writes them back. */
export function fromUniversal(upos: string, feats = ''): FeatureStructure {
  const structure = new FeatureStructure({
    ...UPOS_FEATURES[uposNamed(upos) ?? 'X'],
    tagset: UNIVERSAL_TAGSET,
  });
  const leftovers: string[] = [];
  for (const pair of feats === '' || feats === '_' ? [] : feats.split('|')) {
    const [name, value = ''] = pair.split('=');
    const feature = FEATURES_BY_UNIVERSAL_NAME.get(name);
    const values = value.toLowerCase().split(',');
    if (feature && value !== '' && isValidValue(feature, values)) structure.set(feature, values);
    else leftovers.push(pair);
  }
  return leftovers.length > 0 ? structure.set('other', leftovers) : structure;
}
