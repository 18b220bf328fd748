import { textOfAnalysis, wordsOfAnalysis } from '../terms/analysis.ts';
import type { Candidate } from '../terms/candidate.ts';
import { compareText } from '../text/compare.ts';
import type { CandidateSet, Profile } from './candidate-set.ts';
import type { Row } from './measures/measure.ts';
import { preferredAnalysis } from './preferred-form.ts';

/** A row per lower-cased form. */
export function formRows({ profiles }: CandidateSet): Row[] {
  return profiles.map((profile) => rowOf(profile.index, profile.candidate.form, [profile]));
}

/** A row per term with its variants. An acronym joins the phrase that the corpus defines it by. */
export function termRows(candidateSet: CandidateSet): Row[] {
  const expansions = expansionKeys(candidateSet);
  const groups = new Map<string, Profile[]>();
  for (const profile of candidateSet.profiles) {
    const { variantKey } = profile.candidate;
    const key = expansions.get(variantKey) ?? variantKey;
    const group = groups.get(key);
    if (group) group.push(profile);
    else groups.set(key, [profile]);
  }
  joinByDictionaryForm(groups, candidateSet);
  return Array.from(groups, ([key, variants], index) => rowOf(index, key, variants));
}

/** A slip of the tagger gives a variant another key. Its dictionary form still shows where it belongs. */
function joinByDictionaryForm(groups: Map<string, Profile[]>, candidateSet: CandidateSet): void {
  const homes = new Map<string, string>();
  for (const [key, variants] of groups) for (const { candidate } of variants) homes.set(candidate.form, key);
  for (const [key, variants] of groups) {
    if (!mayBeGenerated(variants, candidateSet)) continue;
    const form = textOfAnalysis(preferredAnalysis(variants, key, candidateSet)).toLowerCase();
    const home = homes.get(form) ?? key;
    const others = home === key ? undefined : groups.get(home);
    if (others) {
      groups.set(
        home,
        [...others, ...variants].sort((a, b) => a.index - b.index),
      );
      groups.delete(key);
      for (const { candidate } of variants) homes.set(candidate.form, home);
    }
    homes.set(form, others ? home : key);
  }
}

/** Where modifiers do not agree, a term that occurs uninflected is listed so. Most do, and skipping them saves time. */
function mayBeGenerated(variants: readonly Profile[], { language }: CandidateSet): boolean {
  const { modifierEnding } = language.variants;
  return variants.every(
    ({ candidate, head, isPhrase }) =>
      (isPhrase && modifierEnding) ||
      wordsOfAnalysis(candidate.analysis).some(
        ({ form, lemma }) => form.toLowerCase() === head.text && lemma.toLowerCase() !== head.text,
      ),
  );
}

function rowOf(index: number, key: string, variants: Profile[]): Row {
  const candidates = variants.map(({ candidate }) => candidate);
  const frequency = candidates.reduce((sum, candidate) => sum + candidate.frequency, 0);
  return { index, key, variants, frequency, documents: documentsOf(candidates) };
}

/** From the variant key of each acronym to that of the phrase that it most often stands for. */
function expansionKeys({ profiles, byForm }: CandidateSet): Map<string, string> {
  const defined = profiles.map(({ candidate }) => candidate).filter(({ acronym }) => acronym !== '');
  defined.sort(
    (a, b) =>
      b.traits.abbreviated - a.traits.abbreviated || b.frequency - a.frequency || compareText(a.form, b.form),
  );
  const keys = new Map<string, string>();
  for (const { acronym, variantKey } of defined) {
    const short = byForm.get(acronym);
    // Where the corpus mostly writes "aids", that is not "AIDS".
    if (!short || short.text === acronym || keys.has(short.candidate.variantKey)) continue;
    keys.set(short.candidate.variantKey, variantKey);
  }
  return keys;
}

/** How many texts hold any of the variants. Where they are too many to list, it may be too low. */
function documentsOf(variants: readonly Candidate[]): number {
  if (variants.length === 1) return variants[0].documents;
  if (variants.every(({ texts }) => texts.length > 0))
    return new Set(variants.flatMap(({ texts }) => [...texts])).size;
  const sum = variants.reduce((total, { documents }) => total + documents, 0);
  return Math.min(sum, Math.max(...variants.map(({ groupDocuments }) => groupDocuments)));
}
