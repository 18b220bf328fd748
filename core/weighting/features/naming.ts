import { isName } from '../../terms/names.ts';
import { looksLikeAcronym } from '../../terms/variants/acronyms.ts';
import type { CandidateSet } from '../candidate-set.ts';
import type { Profile } from '../profile.ts';
import { type Feature, ofPhrases, ofSingleWords } from './feature.ts';

function capitalised({ candidate: { traits }, content }: Profile): number {
  if (traits.caseShown > 0) return traits.capitalised / traits.caseShown;
  return Number(content.every(({ counts }) => counts.lowerCase === 0));
}

/** From 0 to 1. A name is capitalised, stands free, and is tagged as one. */
export function nameLikeness(profile: Profile, { language }: CandidateSet): number {
  const { traits, frequency } = profile.candidate;
  const evidence = language.capitalNouns
    ? (traits.proper * (1 + traits.free / frequency)) / 2
    : (traits.free + traits.proper) / 2;
  return (capitalised(profile) * evidence) / frequency;
}

/** Capitals, names, acronyms, and what else an author does to introduce a term. */
export const NAMING_FEATURES = {
  name: nameLikeness,
  phraseName: ofPhrases(nameLikeness),
  linkedName: (profile, candidateSet) => profile.links * nameLikeness(profile, candidateSet),
  frequentName: (profile, candidateSet) =>
    nameLikeness(profile, candidateSet) * Math.log(profile.candidate.frequency),
  flaggedName: ({ candidate }, { language }) => isName(candidate, language),
  capitalised: (profile, { language }) => !language.capitalNouns && capitalised(profile),
  capitalisedCommonWords: (profile) =>
    profile.content.every(({ counts }) => counts.lowerCase > 0) && capitalised(profile),
  partlyName: (profile) =>
    ((1 - capitalised(profile)) * profile.candidate.traits.proper) / profile.candidate.frequency,
  acronym: ofSingleWords(({ candidate: { text } }) => looksLikeAcronym(text)),
  holdsAcronym: ofPhrases(({ candidate: { text } }) => text.split(' ').some(looksLikeAcronym)),
  hasAcronym: ({ candidate }) => candidate.acronym !== '' && !candidate.acronym.includes(' '),
  bracketed: ({ candidate: { traits } }) => traits.bracketed + traits.abbreviated > 0,
  inHeading: ({ candidate }) => candidate.traits.inHeading > 0,
  keyword: ({ candidate }) => candidate.traits.keyword > 0,
  defined: ({ candidate }) => candidate.traits.defined > 0,
} satisfies Record<string, Feature>;
