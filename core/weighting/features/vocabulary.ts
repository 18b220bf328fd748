import type { CandidateSet } from '../candidate-set.ts';
import type { Profile } from '../profile.ts';
import type { Word } from '../words/word.ts';
import { type Feature, leastOver, meanOver, mostOver, ofPhrases, ofSingleWords } from './feature.ts';
import { nameLikeness } from './naming.ts';

const specificityOf = (word: Word) => word.specificity;
const topicalityOf = (word: Word) => word.topicality;

/** 0 for a word met once in ten thousand, and near 5 for one that general language lacks. */
export function rarityOf(probability: number): number {
  return -Math.log(probability + 1e-6) - 9;
}

const stemRarity = ({ stem }: Word) => rarityOf(stem.probability);
const isGeneral = ({ generality }: Word) => generality === 'noun' || generality === 'modifier';

/** A phrase is as special as its words on average, and as its least special word. Any name is special, so it earns none. */
function specificity(profile: Profile, candidateSet: CandidateSet): number {
  const { content } = profile;
  return (
    ((1 - nameLikeness(profile, candidateSet)) *
      (leastOver(content, specificityOf) + meanOver(content, specificityOf))) /
    2
  );
}

/** Whether a dictionary lists it as a phrase. */
function isListed({ candidate: { form, words }, lastLemma }: Profile, { reference }: CandidateSet): boolean {
  if (words.length > 3 || !reference.hasPhrase) return false;
  const last = words[words.length - 1].form;
  return reference.hasPhrase(
    last === lastLemma ? form : form.slice(0, -last.length) + lastLemma.toLowerCase(),
  );
}

/** How a candidate's words compare with general language. */
export const VOCABULARY_FEATURES = {
  specificity,
  phraseSpecificity: ofPhrases(specificity),
  leastSpecificity: ({ content }) => leastOver(content, specificityOf),
  mostSpecificity: ({ content }) => mostOver(content, specificityOf),
  headSpecificity: ({ head }) => head.specificity,
  edgeSpecificity: ofPhrases(({ edge }) => edge.specificity),
  ownSpecificity: ({ content }) => meanOver(content, (word) => word.ownSpecificity),
  formSpecificity: ({ content }, { lexicon }) =>
    meanOver(content, (word) => lexicon.specificity(word.counts.frequency, word.probability)),
  firstPartSpecificity: ofSingleWords(({ head }) => head.parts[0]?.ownSpecificity ?? 0),
  lastPartSpecificity: ofSingleWords(({ head }) => head.parts.at(-1)?.ownSpecificity ?? 0),

  wordRarity: ofSingleWords(({ head }) => stemRarity(head)),
  formRarity: ofSingleWords(({ head }) => rarityOf(head.probability)),
  headRarity: ofPhrases(({ head }) => stemRarity(head)),
  edgeRarity: ofPhrases(({ edge }) => stemRarity(edge)),
  mostRarity: ofPhrases(({ content }) => mostOver(content, stemRarity)),
  unknownWords: ({ content }) => meanOver(content, (word) => word.stem.probability === 0 && !word.hasVector),
  listedPhrase: ofPhrases(isListed),

  topicality: (profile, candidateSet) =>
    (1 - nameLikeness(profile, candidateSet)) * meanOver(profile.content, topicalityOf),
  headTopicality: ({ head }) => head.topicality,
  edgeTopicality: ofPhrases(({ edge }) => edge.topicality),
  leastTopicality: ofPhrases(({ content }) => leastOver(content, topicalityOf)),

  generalWords: ({ content }) => meanOver(content, isGeneral),
  generalStem: ofSingleWords(({ head }) => head.generality !== undefined),
  generalHead: ofPhrases(({ head }) => head.generality === 'noun'),
  generalModifier: ofPhrases(({ content, head }) =>
    content.some((word) => word !== head && word.generality === 'modifier'),
  ),
  generalPart: ofSingleWords(({ head }) => head.parts.some(isGeneral)),
} satisfies Record<string, Feature>;
