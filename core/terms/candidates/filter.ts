import type { Language } from '../../languages/language.ts';
import { languageOf } from '../../languages/registry.ts';
import type { TermWord } from '../../text/token.ts';
import { termWordsOf, textOfAnalysis, wordEnds } from '../analysis.ts';
import { type Candidate, type CandidatePartition, WORD_COUNTS, type WordTable } from '../candidate.ts';
import { isName } from '../names.ts';
import { citedIn } from '../variants/listed.ts';
import { variantGroups } from './merge.ts';

/** A candidate as rules see it. */
export interface RuleSubject {
  /** As it is usually written. */
  form: string;
  /** Its words' lemmas, and their tags, joined by spaces. A word without a tag of its own gives its part of speech. */
  lemma: string;
  tags: string;
  words: TermWord[];
}

export interface FilterSettings {
  /** Bounds on the frequency of a term with its variants. */
  minFrequency?: number;
  maxFrequency?: number;
  minWords?: number;
  maxWords?: number;
  /** Terms to leave out, with their variants. */
  stopList?: readonly string[];
  /** False leaves names out. */
  names?: boolean;
  /** Lower-cased forms that a person has judged. Their variants pass every filter, so that the verdict stays in view. */
  accepted?: readonly string[];
  rejected?: readonly string[];
  /** Gives the rule that rejects a candidate, if any does. */
  reject?: (candidate: RuleSubject) => string | undefined;
}

export interface Rejection {
  form: string;
  frequency: number;
  /** What `reject` gave, or `stop list`. Bounds and names leave no record. */
  rule: string;
}

export function filterCandidates(
  partition: CandidatePartition,
  settings: FilterSettings,
): { partition: CandidatePartition; rejections: Rejection[] } {
  const language = languageOf(partition.language);
  const decided = new Set([...(settings.accepted ?? []), ...(settings.rejected ?? [])]);
  const stopList = new Set(settings.stopList?.map((term) => term.toLowerCase()));
  const [isDecided, isListed] = [citedIn(decided, language), citedIn(stopList, language)];
  const candidates: Candidate[] = [];
  const rejections: Rejection[] = [];

  for (const group of variantGroups(partition.candidates)) {
    if (group.some(isDecided)) {
      candidates.push(...group);
      continue;
    }
    const isStopped =
      stopList.size > 0 &&
      group.some(
        (candidate) => isListed(candidate) || stopList.has(subjectOf(candidate).lemma.toLowerCase()),
      );
    for (const candidate of group) {
      if (!isWithinBounds(candidate, settings, language)) continue;
      const rule = isStopped ? 'stop list' : settings.reject?.(subjectOf(candidate));
      if (rule === undefined) candidates.push(candidate);
      else
        rejections.push({ form: textOfAnalysis(candidate.analysis), frequency: candidate.frequency, rule });
    }
  }
  return { partition: { ...partition, candidates }, rejections };
}

export function withoutRareWords({ words, counts }: WordTable, leastFrequency: number): WordTable {
  const width = WORD_COUNTS.length;
  const rows = [...words.keys()].filter((row) => counts[row * width] >= leastFrequency);
  const kept = new Uint32Array(rows.length * width);
  for (const [i, row] of rows.entries()) kept.set(counts.subarray(row * width, (row + 1) * width), i * width);
  return { words: rows.map((row) => words[row]), counts: kept };
}

function isWithinBounds(candidate: Candidate, settings: FilterSettings, language: Language): boolean {
  const { minFrequency = 1, maxFrequency = Infinity, minWords = 1, maxWords = Infinity } = settings;
  if (candidate.groupFrequency < minFrequency || candidate.groupFrequency > maxFrequency) return false;
  const words = wordEnds(candidate.analysis).length + 1;
  return words >= minWords && words <= maxWords && (settings.names !== false || !isName(candidate, language));
}

export function subjectOf({ analysis }: Candidate): RuleSubject {
  const words = termWordsOf(analysis);
  return {
    form: textOfAnalysis(analysis),
    lemma: words.map(({ lemma }) => lemma).join(' '),
    tags: words.map(({ tag, upos }) => tag || upos).join(' '),
    words,
  };
}
