import { type CandidateSet, prefixOf, profileNamed, suffixOf } from '../candidate-set.ts';
import type { Profile } from '../profile.ts';
import { nameLikeness } from './naming.ts';

/** The common candidates that share a key, such as how they begin. */
interface Families {
  numbers: Map<string, number>;
  /** By number: how many they are, and the sum of their likelihoods. */
  members: number[];
  sums: number[];
}

/** What the common candidates say of their relatives. It is plain data, which other tasks can be given. */
export interface Relatives {
  /** By place, how likely each is a term on its own evidence. */
  likelihoods: Float64Array;
  /** By feature. The common candidates add those that they are asked for. */
  families: Map<string, Families>;
}

export type RelativeFeature = (
  candidateSet: CandidateSet,
  relatives: Relatives,
  name: string,
) => ArrayLike<number>;

/** Keeps a family of one or two from seeming better than it is. */
const PRIOR_MEMBERS = 3;
const GRAM_LENGTH = 5;

type KeysOf = (profile: Profile) => readonly string[];
const NO_KEYS: readonly string[] = [];

function familiesOf(profiles: readonly Profile[], likelihoods: Float64Array, keysOf: KeysOf): Families {
  const { numbers, members, sums }: Families = { numbers: new Map(), members: [], sums: [] };
  for (const profile of profiles) {
    for (const key of keysOf(profile)) {
      const family = numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
      members[family] = (members[family] ?? 0) + 1;
      sums[family] = (sums[family] ?? 0) + likelihoods[profile.index];
    }
  }
  return { numbers, members, sums };
}

/** For each candidate, the mean likelihood of the others in each family that it belongs to; then the best of those. */
function bestFamily(keysOf: KeysOf): RelativeFeature {
  return ({ profiles, isRare }, { likelihoods, families }, name) => {
    if (!isRare) families.set(name, familiesOf(profiles, likelihoods, keysOf));
    const { numbers, members, sums } = families.get(name) as Families;
    const best = new Float64Array(profiles.length);
    for (let i = 0; i < best.length; i++) {
      for (const key of keysOf(profiles[i])) {
        const family = numbers.get(key);
        if (family === undefined) continue;
        const others = isRare ? members[family] : members[family] - 1;
        const sum = isRare ? sums[family] : sums[family] - likelihoods[i];
        best[i] = Math.max(best[i], sum / (others + PRIOR_MEMBERS));
      }
    }
    return best;
  };
}

export function letterGrams(word: string): string[] {
  const padded = ` ${word} `;
  const grams: string[] = [];
  for (let start = 0; start + GRAM_LENGTH <= padded.length; start++) {
    const gram = padded.slice(start, start + GRAM_LENGTH);
    if (padded.indexOf(gram) === start) grams.push(gram);
  }
  return grams;
}

function likelihoodOfPart(partOf: typeof prefixOf): RelativeFeature {
  return (candidateSet, { likelihoods }) =>
    candidateSet.profiles.map((profile) => {
      const part = partOf(profile, candidateSet);
      return part < 0 ? 0 : likelihoods[part];
    });
}

/** Combines, for each candidate, a value from each of those that extend it. Of a rare one's, nothing is known. */
function overExtensions(
  candidateSet: CandidateSet,
  combine: (soFar: number, whole: Profile, part: Profile) => number,
): Float64Array {
  const { profiles, isRare } = candidateSet;
  const values = new Float64Array(profiles.length);
  for (const whole of isRare ? [] : profiles) {
    for (const part of [prefixOf(whole, candidateSet), suffixOf(whole, candidateSet)])
      if (part >= 0) values[part] = combine(values[part], whole, profiles[part]);
  }
  return values;
}

const shareOf = (whole: Profile, part: Profile) => whole.candidate.frequency / part.candidate.frequency;

/**
 * A corpus that has "embryonic stem (ES) cells" and then only "ES cells" has no term "ES" or "embryonic stem". This
 * is 1 for the compounds, and -1 for those parts.
 */
function boundAcronyms(candidateSet: CandidateSet): Int8Array {
  const { profiles } = candidateSet;
  const values = new Int8Array(profiles.length);
  for (const compound of profiles) {
    if (!compound.candidate.acronym.includes(' ')) continue;
    const [acronym] = compound.candidate.acronym.split(' ');
    const [short, bare] = [compound.candidate.acronym, acronym].map((form) =>
      profileNamed(form, candidateSet),
    );
    const expansion = profiles[prefixOf(compound, candidateSet)];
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
  sameLetters: bestFamily(({ candidate, isPhrase }) => (isPhrase ? NO_KEYS : letterGrams(candidate.form))),
  sameHead: bestFamily(({ head }) => [head.stem.text]),
  phraseSameHead: bestFamily(({ head, isPhrase }) => (isPhrase ? [head.stem.text] : NO_KEYS)),
  sameEdge: bestFamily(({ edge }) => [edge.stem.text]),
  prefixLikelihood: likelihoodOfPart(prefixOf),
  suffixLikelihood: likelihoodOfPart(suffixOf),
  bestExtension: (candidateSet, { likelihoods }) =>
    overExtensions(candidateSet, (best, whole) => Math.max(best, likelihoods[whole.index])),
  likelyExtensions: (candidateSet, { likelihoods }) =>
    overExtensions(candidateSet, (sum, whole) => sum + likelihoods[whole.index]).map(Math.log1p),
  commonestExtension: (candidateSet) =>
    overExtensions(candidateSet, (most, whole, part) => Math.max(most, shareOf(whole, part))),
  partOfName: (candidateSet) =>
    overExtensions(candidateSet, (most, whole, part) =>
      Math.max(most, nameLikeness(whole, candidateSet) * shareOf(whole, part)),
    ),
  boundAcronym: boundAcronyms,
  definedAcronym: ({ profiles, acronyms }) =>
    profiles.map(({ candidate: { form, text } }) =>
      Number(!form.includes(' ') && acronyms.has(form) && text !== form),
    ),
} satisfies Record<string, RelativeFeature>;
