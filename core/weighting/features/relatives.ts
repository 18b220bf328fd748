import { NumberList } from '../../collections/number-list.ts';
import { emptyIndex, findIn, numberIn, type StringIndex } from '../../collections/string-index.ts';
import { type CandidateSet, prefixOf, profileNamed, suffixOf } from '../candidate-set.ts';
import type { Profile } from '../profile.ts';
import { nameLikeness } from './naming.ts';

/** The common candidates that share a key, such as how they begin. */
interface Families {
  keys: StringIndex;
  /** By number: how many they are, and the sum of their likelihoods. */
  members: Uint32Array;
  sums: Float64Array;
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

/** Calls `visit` with each of a candidate's keys, as a stretch of a text. */
type KeysOf = (profile: Profile, visit: (text: string, from?: number, to?: number) => void) => void;

/** Numbers the families, and gives every membership as a candidate's place followed by its family. */
function familiesOf(
  profiles: readonly Profile[],
  likelihoods: Float64Array,
  keysOf: KeysOf,
): { families: Families; memberships: Uint32Array } {
  const keys = emptyIndex();
  const found = new NumberList(2 * profiles.length);
  const latestMembers: number[] = [];
  let member = 0;
  const join: Parameters<KeysOf>[1] = (text, from, to) => {
    const family = numberIn(keys, text, from, to);
    if (family < latestMembers.length && latestMembers[family] === member) return;
    latestMembers[family] = member;
    found.push(member);
    found.push(family);
  };
  for (; member < profiles.length; member++) keysOf(profiles[member], join);

  const memberships = found.values();
  const [members, sums] = [new Uint32Array(keys.size), new Float64Array(keys.size)];
  for (let at = 0; at < memberships.length; at += 2) {
    members[memberships[at + 1]]++;
    sums[memberships[at + 1]] += likelihoods[memberships[at]];
  }
  return { families: { keys, members, sums }, memberships };
}

/** For each candidate, the mean likelihood of the others in each family that it belongs to; then the best of those. */
function bestFamily(keysOf: KeysOf): RelativeFeature {
  return ({ profiles, isRare }, relatives, name) => {
    if (isRare) return bestFamilyOfRare(profiles, relatives.families.get(name) as Families, keysOf);
    const { families, memberships } = familiesOf(profiles, relatives.likelihoods, keysOf);
    relatives.families.set(name, families);
    const best = new Float64Array(profiles.length);
    for (let at = 0; at < memberships.length; at += 2) {
      const member = memberships[at];
      const family = memberships[at + 1];
      const sum = families.sums[family] - relatives.likelihoods[member];
      best[member] = Math.max(best[member], sum / (families.members[family] - 1 + PRIOR_MEMBERS));
    }
    return best;
  };
}

function bestFamilyOfRare(
  profiles: readonly Profile[],
  { keys, members, sums }: Families,
  keysOf: KeysOf,
): Float64Array {
  const best = new Float64Array(profiles.length);
  let i = 0;
  const weigh: Parameters<KeysOf>[1] = (text, from, to) => {
    const family = findIn(keys, text, from, to);
    if (family >= 0) best[i] = Math.max(best[i], sums[family] / (members[family] + PRIOR_MEMBERS));
  };
  for (; i < profiles.length; i++) keysOf(profiles[i], weigh);
  return best;
}

function visitLetterGrams(word: string, visit: (text: string, from: number, to: number) => void): void {
  const padded = ` ${word} `;
  for (let start = 0; start + GRAM_LENGTH <= padded.length; start++)
    visit(padded, start, start + GRAM_LENGTH);
}

export function letterGrams(word: string): string[] {
  const grams = new Set<string>();
  visitLetterGrams(word, (text, from, to) => grams.add(text.slice(from, to)));
  return [...grams];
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
  sameStart: bestFamily(({ candidate: { form } }, visit) =>
    visit(form, 0, Math.min(form.length, GRAM_LENGTH)),
  ),
  sameEnd: bestFamily(({ candidate: { form } }, visit) =>
    visit(form, Math.max(0, form.length - GRAM_LENGTH)),
  ),
  sameLetters: bestFamily(
    ({ candidate, isPhrase }, visit) => isPhrase || visitLetterGrams(candidate.form, visit),
  ),
  sameHead: bestFamily(({ head }, visit) => visit(head.stem.text)),
  phraseSameHead: bestFamily(({ head, isPhrase }, visit) => isPhrase && visit(head.stem.text)),
  sameEdge: bestFamily(({ edge }, visit) => visit(edge.stem.text)),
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
