import type { Language } from '../../languages/language.ts';
import { languageOf } from '../../languages/registry.ts';
import type { Vocabulary } from '../../tagging/vocabulary.ts';
import { compareText } from '../../text/compare.ts';
import { textOfAnalysis, withoutFeatures, wordsOfAnalysis } from '../analysis.ts';
import {
  type Candidate,
  type CandidatePart,
  type CandidatePartition,
  TRAITS,
  traitsAt,
  WORD_COUNTS,
} from '../candidate.ts';
import { chooseAttestedLemmas } from '../variants/attested-lemmas.ts';
import { routingHash, type VariantKey, variantKeyOf } from '../variants/keys.ts';
import { distinctInSketch, SKETCH_SIZE } from './neighbour-sketch.ts';
import { type AnalysisSum, type FormSums, type Occurrences, sumParts } from './sums.ts';
import { VocabularyBuilder } from './vocabulary.ts';

/** Keeps the ranking step's memory independent of the number of texts. */
const MAX_LISTED_TEXTS = 1000;

export interface MergedCandidates {
  partition: CandidatePartition;
  /** In the order of the candidates. */
  occurrences: Occurrences;
}

/**
 * Sums one partition's parts. They must come in the same shard order for every partition. With what the tagger
 * knows of words, the corpus settles the lemmas that it had to guess.
 */
export function mergeCandidates(parts: readonly CandidatePart[], known?: Vocabulary): MergedCandidates {
  const language = languageOf(parts[0]?.language ?? '');
  const vocabulary = new VocabularyBuilder();
  for (const {
    vocabulary: { words, counts },
  } of parts)
    for (let i = 0; i < words.length; i++) vocabulary.add(words[i], counts, i * WORD_COUNTS.length);

  const sums = sumParts(parts);
  const variantKey = variantKeyOf(language);
  const candidates = sums.forms.map((_, form) => candidateOf(sums, form, variantKey));
  for (const changed of known ? chooseAttestedLemmas(candidates, language, known) : [])
    changed.variantKey = variantKey(wordsOfAnalysis(changed.analysis));
  numberGroups(candidates, language);
  for (const group of variantGroups(candidates)) if (group.length > 1) sumGroup(group);
  for (const candidate of candidates) if (candidate.documents > MAX_LISTED_TEXTS) candidate.texts = [];
  return {
    partition: { language: language.code, candidates, vocabulary: vocabulary.build() },
    occurrences: { starts: sums.starts, triples: sums.triples },
  };
}

function candidateOf(sums: FormSums, form: number, variantKey: VariantKey): Candidate {
  const analysis = usualAnalysis(sums.analyses[form]);
  const start = sums.starts[form];
  const frequency = sums.starts[form + 1] - start;
  const texts = [sums.texts[start]];
  for (let i = start + 1; i < start + frequency; i++)
    if (sums.texts[i] !== sums.texts[i - 1]) texts.push(sums.texts[i]);
  const neighbours = (side: number) =>
    frequency === 1
      ? 1
      : Math.min(frequency, distinctInSketch(sums.neighbours, (2 * form + side) * SKETCH_SIZE));
  return {
    form: sums.forms[form],
    analysis,
    variantKey: variantKey(wordsOfAnalysis(analysis)),
    acronym: commonest(sums.acronyms.get(form) ?? []),
    frequency,
    documents: texts.length,
    group: form,
    groupFrequency: frequency,
    groupDocuments: texts.length,
    leftNeighbours: neighbours(0),
    rightNeighbours: neighbours(1),
    traits: traitsAt(sums.traits, form * TRAITS.length),
    texts,
    examples: [],
  };
}

/** A group is the variants that meet in one partition however many partitions there are. */
function numberGroups(candidates: readonly Candidate[], language: Language): void {
  const founders = new Map<string, Candidate[]>();
  for (const candidate of candidates) {
    const others = founders.get(candidate.variantKey);
    const route = others && routingHash(candidate.form, language);
    const founder = others?.find(({ form }) => routingHash(form, language) === route);
    if (founder) candidate.group = founder.group;
    else if (others) others.push(candidate);
    else founders.set(candidate.variantKey, [candidate]);
  }
}

function sumGroup(group: Candidate[]): void {
  const frequency = group.reduce((total, candidate) => total + candidate.frequency, 0);
  const texts = new Set<number>();
  for (const candidate of group) for (const text of candidate.texts) texts.add(text);
  for (const candidate of group) {
    candidate.groupFrequency = frequency;
    candidate.groupDocuments = texts.size;
  }
}

/** The commonest tagging of the usual spelling. Headings and labels add capitals, so small letters count double. */
function usualAnalysis(analyses: AnalysisSum[]): string {
  if (analyses.length === 1) return analyses[0].analysis;
  const votes = new Map<string, number>();
  const spelt = analyses.map((sum) => ({
    ...sum,
    text: textOfAnalysis(sum.analysis),
    tagging: withoutFeatures(sum.analysis),
  }));
  for (const { text, tagging, frequency, caseShown } of spelt) {
    votes.set(tagging, (votes.get(tagging) ?? 0) + frequency);
    const vote = /^\p{Lu}/u.test(text) ? caseShown + frequency / 1024 : 2 * frequency;
    votes.set(text, (votes.get(text) ?? 0) + vote);
  }
  const votesFor = (text: string) => votes.get(text) ?? 0;
  spelt.sort(
    (a, b) =>
      votesFor(b.text) - votesFor(a.text) ||
      compareText(b.text, a.text) ||
      votesFor(b.tagging) - votesFor(a.tagging) ||
      b.frequency - a.frequency ||
      compareText(a.analysis, b.analysis),
  );
  return spelt[0].analysis;
}

function commonest(values: string[]): string {
  if (values.length === 0) return '';
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || compareText(a[0], b[0]))[0][0];
}

export function variantGroups(candidates: readonly Candidate[]): Iterable<Candidate[]> {
  const groups = new Map<number, Candidate[]>();
  for (const candidate of candidates) {
    const group = groups.get(candidate.group);
    if (group) group.push(candidate);
    else groups.set(candidate.group, [candidate]);
  }
  return groups.values();
}

/** Pairs of a frequency and the number of variant groups that have it, the rarest first. Takes a partition as merged. */
export function frequencyHistogram({ candidates }: CandidatePartition): [number, number][] {
  const counts = new Map<number, number>();
  candidates.forEach(({ group, groupFrequency }, place) => {
    if (group === place) counts.set(groupFrequency, (counts.get(groupFrequency) ?? 0) + 1);
  });
  return [...counts].sort((a, b) => a[0] - b[0]);
}
