import type { Language } from '../../languages/language.ts';
import type { Spelling } from '../analysis.ts';
import { type Candidate, WORD_COUNTS, type WordTable } from '../candidate.ts';
import { isName } from '../names.ts';
import { citedIn } from '../variants/listed.ts';
import { type Histogram, histogramOf } from './table.ts';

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
}

/** What is left of a variant group. */
export interface PassedGroup {
  candidates: Candidate[];
  /** If so, no rule may reject it either. */
  isDecided: boolean;
}

/** Whether `groupFilter` would take nothing out. A setting that it gains must be asked about here too. */
export function passesAll({
  minFrequency = 1,
  maxFrequency,
  minWords = 1,
  maxWords,
  stopList = [],
  names,
}: FilterSettings): boolean {
  const isBounded = minFrequency > 1 || minWords > 1 || maxFrequency !== undefined || maxWords !== undefined;
  return !isBounded && stopList.length === 0 && names !== false;
}

export function groupFilter(
  settings: FilterSettings,
  language: Language,
): (group: Candidate[]) => PassedGroup {
  const { minFrequency = 1, maxFrequency = Infinity, minWords = 1, maxWords = Infinity, names } = settings;
  const decided = new Set([...(settings.accepted ?? []), ...(settings.rejected ?? [])]);
  const stopList = new Set(settings.stopList?.map((term) => term.toLowerCase()));
  const [isDecided, isListed] = [citedIn(decided, language), citedIn(stopList, language)];
  const isStopped = (candidate: Candidate) =>
    isListed(candidate) || stopList.has(lemmasOf(candidate).toLowerCase());
  const isWithinBounds = (candidate: Candidate) =>
    candidate.groupFrequency >= minFrequency &&
    candidate.groupFrequency <= maxFrequency &&
    candidate.words.length >= minWords &&
    candidate.words.length <= maxWords &&
    (names !== false || !isName(candidate, language));

  return (group) => {
    if (decided.size > 0 && group.some(isDecided)) return { candidates: group, isDecided: true };
    if (stopList.size > 0 && group.some(isStopped)) return { candidates: [], isDecided: false };
    return {
      candidates: group.every(isWithinBounds) ? group : group.filter(isWithinBounds),
      isDecided: false,
    };
  };
}

export function wordHistogram({ words, counts }: WordTable): Histogram {
  return histogramOf(words.map((_, row) => counts[row * WORD_COUNTS.length]));
}

export function withoutRareWords({ words, counts }: WordTable, leastFrequency: number): WordTable {
  if (leastFrequency <= 1) return { words, counts };
  const width = WORD_COUNTS.length;
  const rows = [...words.keys()].filter((row) => counts[row * width] >= leastFrequency);
  const kept = new Uint32Array(rows.length * width);
  for (const [i, row] of rows.entries()) kept.set(counts.subarray(row * width, (row + 1) * width), i * width);
  return { words: rows.map((row) => words[row]), counts: kept };
}

/** Its words' lemmas, joined by spaces. */
export function lemmasOf({ words }: Spelling): string {
  return words.map(({ lemma }) => lemma).join(' ');
}
