import type { CandidateSet, Profile } from '../candidate-set.ts';
import { nameLikeness } from './naming.ts';

/** A feature that looks at a candidate's relatives, given how likely each candidate is a term on its own evidence. */
export type RelativeFeature = (candidateSet: CandidateSet, likelihoods: Float64Array) => ArrayLike<number>;

/** Keeps a family of one or two from seeming better than it is. */
const PRIOR_MEMBERS = 3;
const GRAM_LENGTH = 5;

/** For each candidate, the mean likelihood of the others in each family that it belongs to; then the best of those. */
function bestFamily(familiesOf: (profile: Profile) => unknown[]): RelativeFeature {
  return ({ profiles }, likelihoods) => {
    const families = new Map<unknown, { members: number; sum: number }>();
    const memberships = profiles.map((profile) =>
      familiesOf(profile).map((key) => {
        const family = families.get(key) ?? { members: 0, sum: 0 };
        if (family.members++ === 0) families.set(key, family);
        family.sum += likelihoods[profile.index];
        return family;
      }),
    );
    return memberships.map((own, i) =>
      own.reduce(
        (best, { members, sum }) => Math.max(best, (sum - likelihoods[i]) / (members - 1 + PRIOR_MEMBERS)),
        0,
      ),
    );
  };
}

export function letterGrams(word: string): string[] {
  const padded = ` ${word} `;
  const count = Math.max(0, padded.length - GRAM_LENGTH + 1);
  return [...new Set(Array.from({ length: count }, (_, i) => padded.slice(i, i + GRAM_LENGTH)))];
}

/** Combines, for each candidate, a value from each of those that extend it. */
function overExtensions(
  { profiles }: CandidateSet,
  combine: (soFar: number, whole: Profile, part: Profile) => number,
): Float64Array {
  const values = new Float64Array(profiles.length);
  for (const whole of profiles) {
    for (const part of [whole.prefix, whole.suffix])
      if (part) values[part.index] = combine(values[part.index], whole, part);
  }
  return values;
}

const shareOf = (whole: Profile, part: Profile) => whole.candidate.frequency / part.candidate.frequency;

/**
 * A corpus that has "embryonic stem (ES) cells" and then only "ES cells" has no term "ES" or "embryonic stem". This
 * is 1 for the compounds, and -1 for those parts.
 */
function boundAcronyms({ profiles, byForm }: CandidateSet): Int8Array {
  const values = new Int8Array(profiles.length);
  for (const compound of profiles) {
    if (!compound.candidate.acronym.includes(' ')) continue;
    const [acronym] = compound.candidate.acronym.split(' ');
    const [short, bare] = [byForm.get(compound.candidate.acronym), byForm.get(acronym)];
    const expansion = compound.prefix;
    if (!short || !bare || !expansion) continue;
    if (expansion.candidate.traits.freeRight > expansion.candidate.traits.abbreviated) continue;
    const { frequency, traits } = bare.candidate;
    const uses = short.stemGroup.frequency;
    if (uses < 2 || uses < frequency - traits.bracketed) continue;
    values[compound.index] = values[short.index] = 1;
    values[bare.index] = values[expansion.index] = -1;
  }
  return values;
}

export const RELATIVE_FEATURES = {
  sameStart: bestFamily(({ candidate }) => [candidate.form.slice(0, GRAM_LENGTH)]),
  sameEnd: bestFamily(({ candidate }) => [candidate.form.slice(-GRAM_LENGTH)]),
  sameLetters: bestFamily(({ candidate, isPhrase }) => (isPhrase ? [] : letterGrams(candidate.form))),
  sameHead: bestFamily(({ head }) => [head.stem]),
  phraseSameHead: bestFamily(({ head, isPhrase }) => (isPhrase ? [head.stem] : [])),
  sameEdge: bestFamily(({ edge }) => [edge.stem]),
  prefixLikelihood: ({ profiles }, likelihoods) =>
    profiles.map(({ prefix }) => (prefix ? likelihoods[prefix.index] : 0)),
  suffixLikelihood: ({ profiles }, likelihoods) =>
    profiles.map(({ suffix }) => (suffix ? likelihoods[suffix.index] : 0)),
  bestExtension: (candidateSet, likelihoods) =>
    overExtensions(candidateSet, (best, whole) => Math.max(best, likelihoods[whole.index])),
  likelyExtensions: (candidateSet, likelihoods) =>
    overExtensions(candidateSet, (sum, whole) => sum + likelihoods[whole.index]).map(Math.log1p),
  commonestExtension: (candidateSet) =>
    overExtensions(candidateSet, (most, whole, part) => Math.max(most, shareOf(whole, part))),
  partOfName: (candidateSet) =>
    overExtensions(candidateSet, (most, whole, part) =>
      Math.max(most, nameLikeness(whole, candidateSet) * shareOf(whole, part)),
    ),
  boundAcronym: boundAcronyms,
  definedAcronym: ({ profiles }) => {
    const acronyms = new Set(profiles.map(({ candidate }) => candidate.acronym));
    return profiles.map(({ candidate, text }) =>
      Number(text !== candidate.form && !candidate.form.includes(' ') && acronyms.has(candidate.form)),
    );
  },
} satisfies Record<string, RelativeFeature>;
