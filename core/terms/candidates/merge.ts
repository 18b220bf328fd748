import { compareText } from '../../text/compare.ts';
import {
  type Candidate,
  type CandidatePart,
  type CandidatePartition,
  OCCURRENCE_FIELDS,
  READING_FIELDS,
  TRAITS,
  type Trait,
  WORD_COUNTS,
} from '../candidate.ts';
import { type Grammar, grammarOf } from '../grammar.ts';
import { textOfReading, wordsOfReading } from '../reading.ts';
import { routingHash, variantKey } from '../variants/keys.ts';
import { distinctInSketch, SKETCH_SIZE } from './neighbour-sketch.ts';
import { VocabularyBuilder } from './vocabulary.ts';

/** Keeps the ranking step's memory independent of the number of texts. */
const MAX_LISTED_TEXTS = 1000;

interface ReadingSum {
  reading: string;
  frequency: number;
  caseShown: number;
}

interface FormSum {
  occurrences: number[];
  texts: number[];
  traits: number[];
  neighbours: number[];
  readings: ReadingSum[];
  acronyms: string[];
}

export interface MergedCandidates {
  partition: CandidatePartition;
  /** By lower-cased form, triples: shard id, first token, length × 2 + maximal. */
  occurrences: Map<string, Uint32Array>;
}

/** Sums one partition's parts. They must come in the same shard order for every partition. */
export function mergeCandidates(parts: Iterable<CandidatePart>): MergedCandidates {
  const sums = new Map<string, FormSum>();
  const vocabulary = new VocabularyBuilder();
  let language = '';
  let textCount = 0;
  let splitText: string | null = null;
  for (const part of parts) {
    const continuesText = part.splitText !== null && part.splitText === splitText;
    if (part.texts > 0) {
      if (continuesText) textCount--;
      splitText = part.splitText;
    }
    addPart(sums, part, textCount);
    for (const [i, word] of part.vocabulary.words.entries())
      vocabulary.add(word, part.vocabulary.counts, i * WORD_COUNTS.length);
    textCount += part.texts;
    language = part.language;
  }

  const grammar = grammarOf(language);
  const candidates: Candidate[] = [];
  const occurrences = new Map<string, Uint32Array>();
  for (const [form, sum] of sums) {
    candidates.push(candidateOf(form, sum, grammar));
    occurrences.set(form, Uint32Array.from(sum.occurrences));
  }
  for (const group of variantGroups(candidates, grammar)) {
    const frequency = group.reduce((total, candidate) => total + candidate.frequency, 0);
    const documents =
      group.length === 1 ? group[0].documents : new Set(group.flatMap(({ texts }) => texts)).size;
    for (const candidate of group) {
      candidate.groupFrequency = frequency;
      candidate.groupDocuments = documents;
      if (candidate.documents > MAX_LISTED_TEXTS) candidate.texts = [];
    }
  }
  return { partition: { language, candidates, vocabulary: vocabulary.build() }, occurrences };
}

function addPart(sums: Map<string, FormSum>, part: CandidatePart, firstText: number): void {
  const { occurrences, neighbours, readingCounts } = part;
  let at = 0;
  const ofForm = part.forms.map((form, i) => {
    let sum = sums.get(form);
    if (!sum) {
      sum = {
        occurrences: [],
        texts: [],
        traits: TRAITS.map(() => 0),
        neighbours: new Array(2 * SKETCH_SIZE).fill(0),
        readings: [],
        acronyms: [],
      };
      sums.set(form, sum);
    }
    for (let n = 0; n < part.frequencies[i]; n++, at += OCCURRENCE_FIELDS) {
      sum.occurrences.push(part.shardId, occurrences[at], occurrences[at + 1]);
      const text = firstText + occurrences[at + 2];
      if (sum.texts.at(-1) !== text) sum.texts.push(text);
      for (let bits = occurrences[at + 3]; bits !== 0; bits &= bits - 1)
        sum.traits[31 - Math.clz32(bits & -bits)]++;
    }
    for (let k = 0; k < 2 * SKETCH_SIZE; k++) sum.neighbours[k] |= neighbours[i * 2 * SKETCH_SIZE + k];
    return sum;
  });
  for (const [i, reading] of part.readings.entries()) {
    const { readings } = ofForm[readingCounts[i * READING_FIELDS]];
    const sum =
      readings.find((other) => other.reading === reading) ??
      readings[readings.push({ reading, frequency: 0, caseShown: 0 }) - 1];
    sum.frequency += readingCounts[i * READING_FIELDS + 1];
    sum.caseShown += readingCounts[i * READING_FIELDS + 2];
  }
  for (const [form, acronym] of part.definitions) ofForm[form].acronyms.push(acronym);
}

function candidateOf(form: string, sum: FormSum, grammar: Grammar): Candidate {
  const reading = usualReading(sum.readings);
  const frequency = sum.occurrences.length / 3;
  const traits = {} as Record<Trait, number>;
  for (const [i, trait] of TRAITS.entries()) traits[trait] = sum.traits[i];
  return {
    form,
    reading,
    variantKey: variantKey(wordsOfReading(reading), grammar),
    frequency,
    documents: sum.texts.length,
    texts: sum.texts,
    groupFrequency: frequency,
    groupDocuments: sum.texts.length,
    traits,
    leftNeighbours: Math.min(frequency, distinctInSketch(sum.neighbours, 0)),
    rightNeighbours: Math.min(frequency, distinctInSketch(sum.neighbours, SKETCH_SIZE)),
    acronym: commonest(sum.acronyms),
  };
}

/** The commonest tagging of the usual spelling. Headings and labels add capitals, so small letters count double. */
function usualReading(readings: ReadingSum[]): string {
  if (readings.length === 1) return readings[0].reading;
  const votes = new Map<string, number>();
  const spelt = readings.map((sum) => ({ ...sum, text: textOfReading(sum.reading) }));
  for (const { text, frequency, caseShown } of spelt) {
    const vote = /^\p{Lu}/u.test(text) ? caseShown + frequency / 1024 : 2 * frequency;
    votes.set(text, (votes.get(text) ?? 0) + vote);
  }
  const votesFor = (text: string) => votes.get(text) ?? 0;
  spelt.sort(
    (a, b) =>
      votesFor(b.text) - votesFor(a.text) ||
      compareText(b.text, a.text) ||
      b.frequency - a.frequency ||
      compareText(a.reading, b.reading),
  );
  return spelt[0].reading;
}

function commonest(values: string[]): string {
  if (values.length === 0) return '';
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || compareText(a[0], b[0]))[0][0];
}

/** The variants that meet in one partition however many partitions there are. */
export function variantGroups(candidates: readonly Candidate[], grammar: Grammar): Iterable<Candidate[]> {
  const groups = new Map<string, Candidate[]>();
  for (const candidate of candidates) {
    const key = `${routingHash(candidate.form, grammar)} ${candidate.variantKey}`;
    const group = groups.get(key);
    if (group) group.push(candidate);
    else groups.set(key, [candidate]);
  }
  return groups.values();
}

/** Pairs of a frequency and the number of variant groups that have it, the rarest first. */
export function frequencyHistogram({ candidates, language }: CandidatePartition): [number, number][] {
  const counts = new Map<number, number>();
  for (const [{ groupFrequency }] of variantGroups(candidates, grammarOf(language))) {
    counts.set(groupFrequency, (counts.get(groupFrequency) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => a[0] - b[0]);
}
