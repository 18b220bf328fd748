import type { Trait } from '../../terms/candidate.ts';
import { prefixOf, suffixOf } from '../candidate-set.ts';
import type { Profile } from '../profile.ts';
import type { Role, Word } from '../words/word.ts';
import { type Feature, leastOver, meanOver, ofPhrases, ofSingleWords } from './feature.ts';

function shareOf(trait: Trait): Feature {
  return ({ candidate }) => candidate.traits[trait] / candidate.frequency;
}

const logUses = ({ stem }: Word) => Math.log(Math.max(1, stem.uses));
const modifierShare = ({ stem }: Word) => Math.min(1, stem.asModifier.tokens / Math.max(1, stem.uses));
/** Near 0 when a word meets another partner each time, as "various" does. */
const repetition = ({ types, tokens }: Role) => Math.log((1 + tokens) / (1 + types));
const variety = ({ candidate }: Profile) =>
  Math.log(Math.max(1, Math.min(candidate.leftNeighbours, candidate.rightNeighbours)));

function shareOfPart(partOf: typeof prefixOf): Feature {
  return (whole, candidateSet) => {
    const part = partOf(whole, candidateSet);
    return part >= 0 && Math.log(whole.candidate.frequency / candidateSet.frequencies[part]);
  };
}

/** How the corpus uses a candidate. */
export const USAGE_FEATURES = {
  frequency: ({ candidate }) => Math.log(candidate.frequency),
  kinFrequency: ({ stemGroup }) => Math.log(stemGroup.frequency),
  kinForms: ({ stemGroup }) => Math.log(stemGroup.forms),
  headUses: ({ head }) => logUses(head),
  burstiness: ({ candidate }, { corpus }) =>
    Math.log(Math.min(candidate.groupFrequency, corpus.texts) / candidate.groupDocuments),

  /** Accessor variety (Feng et al. 2004): a unit has many neighbours on both sides, a fragment few on one. */
  phraseVariety: ofPhrases(variety),
  wordVariety: ofSingleWords(variety),
  leftVariety: ({ candidate }) => Math.log(candidate.leftNeighbours / candidate.frequency),
  rightVariety: ({ candidate }) => Math.log(candidate.rightNeighbours / candidate.frequency),
  cohesion: ofPhrases(({ stemGroup, content }) => Math.log(stemGroup.frequency) - meanOver(content, logUses)),
  tightestCohesion: ofPhrases(
    ({ stemGroup, content }) => Math.log(stemGroup.frequency) - leastOver(content, logUses),
  ),
  shareOfPrefix: shareOfPart(prefixOf),
  shareOfSuffix: shareOfPart(suffixOf),
  standalone: ({ stemGroup }) => stemGroup.free / (stemGroup.free + 1),

  modifierShare: ofSingleWords(({ head }) => modifierShare(head)),
  edgeModifierShare: ofPhrases(({ edge }) => modifierShare(edge)),
  edgeRepetition: ({ edge }) => repetition(edge.stem.asModifier),
  headRepetition: ({ head }) => repetition(head.stem.asHead),
  edgePartners: ({ edge }) => Math.log1p(edge.stem.asModifier.types),
  headPartners: ({ head }) => Math.log1p(head.stem.asHead.types),

  maximal: shareOf('maximal'),
  longAndMaximal: ({ candidate, content }) =>
    (Math.max(0, content.length - 2) * candidate.traits.maximal) / candidate.frequency,
  freeLeft: shareOf('freeLeft'),
  freeRight: shareOf('freeRight'),
  phraseFreeRight: ofPhrases(shareOf('freeRight')),
  afterDeterminer: shareOf('afterDeterminer'),
  afterPreposition: shareOf('afterPreposition'),
  beforePreposition: shareOf('beforePreposition'),
  besideNumber: shareOf('besideNumber'),
  coordinated: shareOf('coordinated'),
  inProse: shareOf('inProse'),
  inFragments: shareOf('inFragment'),
  inNotation: shareOf('inNotation'),
  inForeignText: shareOf('inForeignText'),
  wordsFromForeignText: ({ content }) =>
    meanOver(content, ({ counts }) => counts.inForeignText / (counts.inForeignText + counts.inProse + 1)),
  wordsOutsideProse: ({ content }) => meanOver(content, ({ counts }) => counts.inProse === 0),
} satisfies Record<string, Feature>;
