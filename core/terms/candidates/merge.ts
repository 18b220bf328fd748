import { languageOf } from '../../languages/registry.ts';
import type { Vocabulary } from '../../tagging/vocabulary.ts';
import type { Candidate } from '../candidate.ts';
import { textsInAny } from '../text-list.ts';
import { reconcileGuessedLemmas } from '../variants/attested-lemmas.ts';
import { variantKeyOf } from '../variants/keys.ts';
import { indexForms, type Occurrences, spellerOf } from './forms.ts';
import type { CandidatePart } from './part.ts';
import { formSums } from './sums.ts';
import { type CandidatePartition, TableBuilder } from './table.ts';
import { vocabularyOf } from './vocabulary.ts';

/** Keeps the ranking step's memory independent of the number of texts. */
const MAX_LISTED_TEXTS = 1000;

export interface MergedCandidates {
  partition: CandidatePartition;
  occurrences: Occurrences;
}

/**
 * Sums a part that `joinParts` made, route by route: a candidate depends on no other route's occurrences. With what
 * the tagger knows of words, the corpus settles the lemmas that it had to guess.
 */
export function mergeCandidates(part: CandidatePart, known?: Vocabulary): MergedCandidates {
  const language = languageOf(part.language);
  const spell = spellerOf(part.readings);
  const index = indexForms(part);
  const candidateOf = formSums(part, index, spell, variantKeyOf(language));
  const reconcile = known && reconcileGuessedLemmas(language, known);
  const table = new TableBuilder();
  const routeOf = (form: number) => part.readings.routes[index.readings[index.starts[form]]];

  for (let form = 0; form < index.forms.length; ) {
    const together = [candidateOf(form++)];
    while (form < index.forms.length && routeOf(form) === together[0].route)
      together.push(candidateOf(form++));
    const groups = together.length === 1 ? [together] : variantGroups(reconcile?.(together) ?? together);
    for (const group of groups) {
      if (group.length > 1) sumGroup(group);
      for (const candidate of group) if (candidate.documents > MAX_LISTED_TEXTS) candidate.texts = '';
      table.add(group);
    }
  }
  const { forms, starts, triples, merits } = index;
  return {
    partition: { language: language.code, tables: [table.build()], vocabulary: vocabularyOf(part) },
    occurrences: { forms, starts, triples, merits },
  };
}

function variantGroups(candidates: readonly Candidate[]): Iterable<Candidate[]> {
  const groups = new Map<string, Candidate[]>();
  for (const candidate of candidates) {
    const group = groups.get(candidate.variantKey);
    if (group) group.push(candidate);
    else groups.set(candidate.variantKey, [candidate]);
  }
  return groups.values();
}

function sumGroup(group: Candidate[]): void {
  const frequency = group.reduce((total, candidate) => total + candidate.frequency, 0);
  const documents = textsInAny(group.map(({ texts }) => texts));
  for (const candidate of group) {
    candidate.groupFrequency = frequency;
    candidate.groupDocuments = documents;
  }
}
