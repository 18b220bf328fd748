import type { CandidateSet } from '../candidate-set.ts';
import type { Profile } from '../profile.ts';
import type { Word } from '../words/word.ts';

/** One number that says something of a candidate. Yes and no count as 1 and 0. */
export type Feature = (profile: Profile, candidateSet: CandidateSet) => number | boolean;

export function ofPhrases(feature: Feature): Feature {
  return (profile, candidateSet) => profile.isPhrase && feature(profile, candidateSet);
}

export function ofSingleWords(feature: Feature): Feature {
  return (profile, candidateSet) => !profile.isPhrase && feature(profile, candidateSet);
}

type WordValue = (word: Word) => number | boolean;

export function meanOver(words: readonly Word[], value: WordValue): number {
  let sum = 0;
  for (let i = 0; i < words.length; i++) sum += +value(words[i]);
  return sum / words.length;
}

export function leastOver(words: readonly Word[], value: WordValue): number {
  let least = Infinity;
  for (let i = 0; i < words.length; i++) least = Math.min(least, +value(words[i]));
  return least;
}

export function mostOver(words: readonly Word[], value: WordValue): number {
  return -leastOver(words, (word) => -value(word));
}
