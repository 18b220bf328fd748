import type { Upos } from '../../text/token.ts';
import type { FeatureStructure } from '../interset/feature-structure.ts';
import { ENUMERATED_FEATURES, type EnumeratedFeature, FEATURES } from '../interset/features.ts';
import { similarity } from '../interset/replacements.ts';
import { uposOf } from '../interset/universal.ts';
import { structureToString } from '../interset/values.ts';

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
const UNMARKED: Partial<Record<EnumeratedFeature, string>> = {
  nountype: 'com',
  prontype: 'prn',
  numtype: 'card',
  adpostype: 'prep',
  degree: 'pos',
  polarity: 'pos',
  number: 'sing',
  verbform: 'fin',
  mood: 'ind',
  voice: 'act',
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
  const samePartOfSpeech = listed.filter(({ upos }) => upos === wanted.upos);
  let best = { tag: '', distance: Number.POSITIVE_INFINITY };
  for (const offered of samePartOfSpeech.length > 0 ? samePartOfSpeech : listed) {
    const distance = distanceBetween(wanted, offered, best.distance);
    if (distance < best.distance) best = { tag: offered.tag, distance };
  }
  return best.tag;
}

/** Losing a feature costs 1, contradicting it up to 2, and making one up 1/2. It gives up at `limit`. */
function distanceBetween(wanted: Analysis, offered: Analysis, limit: number): number {
  let distance = offered.other === wanted.other ? 0 : 0.4;
  for (const [feature, value] of offered.values) {
    if (!wanted.values.has(feature)) distance += UNMARKED[feature] === value ? 0.1 : 0.5;
  }
  for (const [feature, value] of wanted.values) {
    const instead = offered.values.get(feature);
    if (instead === value) continue;
    if (distance >= limit) break;
    distance += (feature === 'pos' ? 10 : 1) * costOfReplacing(feature, value, instead);
  }
  return distance;
}

function costOfReplacing(feature: EnumeratedFeature, value: string, instead: string | undefined): number {
  // Any kind of pronoun is a pronoun.
  if (feature === 'prontype' && instead !== undefined && (value === 'prn' || instead === 'prn')) return 0.5;
  if (instead === undefined) return 1;
  const [wanted, offered] = [value.split('|'), instead.split('|')];
  const isRelated = wanted.some((one) =>
    [one, ...(FEATURES[feature].preferred.get(one) ?? [])].some((near) => offered.includes(near)),
  );
  return (isRelated ? 1 : 2) * (1 - similarity(feature, wanted, offered));
}
