import { findIn } from '../collections/string-index.ts';
import type { Candidate } from '../terms/candidate.ts';
import { textsInAny } from '../terms/text-list.ts';
import { compareText } from '../text/compare.ts';
import { type CandidateSet, profileNamed } from './candidate-set.ts';
import type { Row } from './measures/measure.ts';
import { preferredSpelling } from './preferred-form.ts';
import type { Profile } from './profile.ts';

/** A row per lower-cased form. */
export function formRows({ profiles }: CandidateSet): Row[] {
  return profiles.map((profile) => rowOf(profile.index, profile.candidate.form, [profile]));
}

/** A row per term with its variants. An acronym joins the phrase that the corpus defines it by. */
export function termRows(candidateSet: CandidateSet): Row[] {
  if (candidateSet.isRare) return groupRows(candidateSet.profiles);
  const expansions = expansionKeys(candidateSet);
  const groups = new Map<string, Profile[]>();
  const homes = candidateSet.profiles.map((profile) => {
    const { variantKey } = profile.candidate;
    const key = expansions.get(variantKey) ?? variantKey;
    const group = groups.get(key);
    if (group) group.push(profile);
    else groups.set(key, [profile]);
    return key;
  });
  joinByDictionaryForm(groups, homes, candidateSet);
  return [...groups].map((group, index) => rowOf(index, group[0], group[1]));
}

/** Rare candidates stay in the groups that they came in. */
function groupRows(profiles: readonly Profile[]): Row[] {
  const rows: Row[] = [];
  for (let first = 0, end = 1; first < profiles.length; end++) {
    if (profiles[end]?.firstVariant === first) continue;
    rows.push(rowOf(rows.length, profiles[first].candidate.variantKey, profiles.slice(first, end)));
    first = end;
  }
  return rows;
}

/**
 * A slip of the tagger gives a variant another key. Its dictionary form still shows where it belongs. `homes` has the
 * key of each profile's group.
 */
function joinByDictionaryForm(
  groups: Map<string, Profile[]>,
  homes: string[],
  candidateSet: CandidateSet,
): void {
  const generatedHomes = new Map<string, string>();
  for (const [key, variants] of groups) {
    if (!mayBeGenerated(variants, candidateSet)) continue;
    const candidates = variants.map(({ candidate }) => candidate);
    const form = preferredSpelling(candidates, key, candidateSet).text.toLowerCase();
    const place = findIn(candidateSet.places, form);
    const home = place < 0 ? (generatedHomes.get(form) ?? key) : homes[place];
    const others = home === key ? undefined : groups.get(home);
    if (others) {
      groups.set(
        home,
        [...others, ...variants].sort((a, b) => a.index - b.index),
      );
      groups.delete(key);
      for (const { index } of variants) homes[index] = home;
    }
    if (place < 0) generatedHomes.set(form, others ? home : key);
    else homes[place] = others ? home : key;
  }
}

/** Where modifiers do not agree, a term that occurs uninflected is listed so. Most do, and skipping them saves time. */
function mayBeGenerated(variants: readonly Profile[], { language }: CandidateSet): boolean {
  const { modifierEnding } = language.variants;
  return variants.every(
    ({ candidate, head, isPhrase }) =>
      (isPhrase && modifierEnding) ||
      candidate.words.some(
        ({ form, lemma }) =>
          form !== lemma && form.toLowerCase() === head.text && lemma.toLowerCase() !== head.text,
      ),
  );
}

function rowOf(index: number, key: string, variants: Profile[]): Row {
  const { frequency, documents } = variants[0].candidate;
  if (variants.length === 1) return { index, key, variants, frequency, documents };
  const candidates = variants.map(({ candidate }) => candidate);
  const sum = candidates.reduce((total, candidate) => total + candidate.frequency, 0);
  return { index, key, variants, frequency: sum, documents: documentsOf(candidates) };
}

/** From the variant key of each acronym to that of the phrase that it most often stands for. */
function expansionKeys(candidateSet: CandidateSet): Map<string, string> {
  const defined = candidateSet.profiles
    .map(({ candidate }) => candidate)
    .filter(({ acronym }) => acronym !== '');
  defined.sort(
    (a, b) =>
      b.traits.abbreviated - a.traits.abbreviated || b.frequency - a.frequency || compareText(a.form, b.form),
  );
  const keys = new Map<string, string>();
  for (const { acronym, variantKey } of defined) {
    const short = profileNamed(acronym, candidateSet);
    // Where the corpus mostly writes "aids", that is not "AIDS".
    if (!short || short.candidate.text === acronym || keys.has(short.candidate.variantKey)) continue;
    keys.set(short.candidate.variantKey, variantKey);
  }
  return keys;
}

/** How many texts hold any of the variants. Where they are too many to list, it may be too low. */
function documentsOf(variants: readonly Candidate[]): number {
  if (variants.every(({ texts }) => texts.length > 0)) return textsInAny(variants.map(({ texts }) => texts));
  const sum = variants.reduce((total, { documents }) => total + documents, 0);
  return Math.min(sum, Math.max(...variants.map(({ groupDocuments }) => groupDocuments)));
}
