import type { Upos } from '../text/token.ts';
import type { FeatureStructure } from './interset/feature-structure.ts';
import { ENUMERATED_FEATURES, type EnumeratedFeature, FEATURES } from './interset/features.ts';
import { similarity } from './interset/replacements.ts';
import { uposOf } from './interset/universal.ts';
import { structureToString } from './interset/values.ts';

/** A decoded tag, laid out for comparison. */
export interface Analysis {
  tag: string;
  structure: FeatureStructure;
  upos: Upos;
  features: string;
  /** The joined values of the features that are set. */
  values: Map<EnumeratedFeature, string>;
  other: string;
}

/** What a tag may add at almost no cost, since it is what a word is when nothing is said. */
const UNMARKED = new Set(
  `nountype=com prontype=prn numtype=card adpostype=prep degree=pos polarity=pos number=sing case=nom case=acc|nom
   person=3 verbform=fin mood=ind mood=imp|ind tense=pres voice=act`.split(/\s+/),
);

/** What a tag must not claim lightly, since few words are so. */
const MARKED = new Set<EnumeratedFeature>(['abbr', 'hyph', 'foreign', 'poss', 'reflex', 'nametype', 'case']);

/** What a part of speech counts as in a tagset that lacks it. */
const BROADER_UPOS: Partial<Record<Upos, Upos>> = {
  PROPN: 'NOUN',
  AUX: 'VERB',
  SCONJ: 'CCONJ',
  DET: 'ADJ',
  PART: 'ADV',
  SYM: 'PUNCT',
  X: 'NOUN',
};

const NOTHING = structureToString('');

export function analysisOf(tag: string, structure: FeatureStructure): Analysis {
  const features = ENUMERATED_FEATURES.filter((feature) => structure.has(feature));
  return {
    tag,
    structure,
    upos: uposOf(structure),
    features: structure.format(),
    values: new Map(features.map((feature) => [feature, structure.getJoined(feature)])),
    other: structureToString(structure.get('other')),
  };
}

/**
 * The listed tag nearest to a structure. Unlike the walk down the trie, which commits to one feature at a time
 * and so turns an article into a Penn adjective, it weighs all features at once and keeps the part of speech.
 */
export function closestTag(structure: FeatureStructure, listed: Analysis[], intersetName: string): string {
  const wanted = analysisOf('', structure);
  // `other` means nothing outside the tagset that wrote it.
  if (!structure.has('tagset', intersetName)) wanted.other = NOTHING;
  const exact = listed.find(({ features, other }) => features === wanted.features && other === wanted.other);
  if (exact) return exact.tag;
  const withUpos = (...allowed: (Upos | undefined)[]) => listed.filter(({ upos }) => allowed.includes(upos));
  // Traditions differ on whether "my" is a pronoun or a determiner.
  const isPossessive = structure.has('poss') && structure.has('prontype');
  const possessives = isPossessive ? withUpos('PRON', 'DET').filter(({ values }) => values.has('poss')) : [];
  const choices = [possessives, withUpos(wanted.upos), withUpos(BROADER_UPOS[wanted.upos])];
  const candidates = choices.find(({ length }) => length > 0);
  let best = { tag: '', distance: Number.POSITIVE_INFINITY };
  for (const offered of candidates ?? listed) {
    const distance = distanceBetween(wanted, offered, best.distance);
    if (distance < best.distance) best = { tag: offered.tag, distance };
  }
  return best.tag;
}

/** Losing a feature costs 1, contradicting it up to 4, and making one up usually 1/2. It gives up at `limit`. */
function distanceBetween(wanted: Analysis, offered: Analysis, limit: number): number {
  let distance = offered.other === wanted.other ? 0 : 0.4;
  for (const [feature, value] of offered.values) {
    if (!wanted.values.has(feature)) distance += costOfAdding(feature, value);
  }
  for (const [feature, value] of wanted.values) {
    const instead = offered.values.get(feature);
    if (instead === value) continue;
    if (distance >= limit) break;
    distance += (feature === 'pos' ? 10 : 1) * costOfReplacing(feature, value, instead);
  }
  return distance;
}

function costOfAdding(feature: EnumeratedFeature, value: string): number {
  if (UNMARKED.has(`${feature}=${value}`)) return 0.1;
  return MARKED.has(feature) ? 1.5 : 0.5;
}

function costOfReplacing(feature: EnumeratedFeature, value: string, instead: string | undefined): number {
  // Any kind of pronoun is a pronoun.
  if (feature === 'prontype' && instead !== undefined && (value === 'prn' || instead === 'prn')) return 0.5;
  if (instead === undefined) return 1;
  const [wanted, offered] = [value.split('|'), instead.split('|')];
  const isRelated = wanted.some((one) =>
    [one, ...(FEATURES[feature].preferred.get(one) ?? [])].some((near) => offered.includes(near)),
  );
  return (isRelated ? 1 : 4) * (1 - similarity(feature, wanted, offered));
}
