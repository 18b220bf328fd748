import type { ConceptSet } from '../../core/dictionaries/concept-sets.ts';
import { type Headword, type PtdEntry, rankedTranslations } from '../../core/dictionaries/ptd.ts';
import type { PtdComparison, PtdStatistics } from '../../core/dictionaries/statistics.ts';
import { fixedDecimals } from './decimals.ts';

// The text that nat-ptd prints. Scripts parse it, so labels and widths are the original's.

function rightAligned(value: string | number, width: number): string {
  return ' '.repeat(Math.max(0, width - [...String(value)].length)) + value;
}

function row(label: string, value: string | number): string {
  return `${label.padStart(47)} -> ${value}\n`;
}

function figures(statistics: PtdStatistics, wordLabel: string): [label: string, value: string | number][] {
  return [
    ['Dictionary size (types)', statistics.entries],
    ['Dictionary size (tokens)', statistics.tokens],
    ['Average number of translations', fixedDecimals(statistics.meanTranslations, 2)],
    ['Minimum number of occurrences', statistics.minOccurrences],
    [wordLabel, statistics.rarestWord],
    ['Maximum number of occurrences', statistics.maxOccurrences],
    [wordLabel, statistics.commonestWord],
    ['Average number of occurrences', fixedDecimals(statistics.meanOccurrences, 2)],
    ['Minimum value for best translation probability', fixedDecimals(statistics.minBestProbability, 2)],
    ['Maximum value for best translation probability', fixedDecimals(statistics.maxBestProbability, 2)],
    ['Average best translation probability', fixedDecimals(statistics.meanBestProbability, 2)],
  ];
}

export function statisticsReport(statistics: PtdStatistics): string[] {
  return figures(statistics, '..for word').map(([label, value]) => row(label, value));
}

export function comparisonReport(
  first: PtdStatistics,
  second: PtdStatistics,
  counts: PtdComparison,
): string[] {
  const columns = (...values: (string | number)[]): string =>
    values.map((value) => rightAligned(value, 8)).join(' | ');
  const withShare = (count: number): string =>
    `${columns(count)} (${fixedDecimals(count && (100 * count) / first.entries, 2).padStart(5)}%)`;
  const theirs = figures(second, '..for words');
  return [
    ...figures(first, '..for words').map(([label, value], i) => row(label, columns(value, theirs[i][1]))),
    row('Words not present in the other dictionary', columns(counts.onlyInFirst, counts.onlyInSecond)),
    '\n',
    row('Entries sharing translations and order', withShare(counts.sameOrder)),
    row('Entries sharing translations', withShare(counts.sameSet)),
    row('Entries sharing best translation', withShare(counts.sameBest)),
    row('Entries in Dic1 with trans. cont. in Dic2', columns(counts.firstInSecond)),
    row('Entries in Dic2 with trans. cont. in Dic1', columns(counts.secondInFirst)),
  ];
}

export function compactLine([word, entry]: Headword): string {
  const [best, probability] = rankedTranslations(entry)[0] ?? ['', 0];
  return `${rightAligned(word, 15)} (${rightAligned(entry.count, 8)}) ${best} -> ${fixedDecimals(probability, 6)}\n`;
}

export function entryReport(word: string, entry: PtdEntry | undefined): string {
  if (!entry) return `\n* word [${word}] not found.\n\n`;
  const lines = rankedTranslations(entry).map(
    ([text, probability]) =>
      ` - ${rightAligned(text, 15)} | ${fixedDecimals(100 * probability, 4).padStart(7)}%\n`,
  );
  return `\n${word} [${entry.count} occurrences]\n${lines.join('')}\n`;
}

export function setLine({ source, target, rank }: ConceptSet, withRank: boolean): string {
  return `${withRank ? `[${fixedDecimals(rank, 6)}]` : ''}${source.join(',')}=${target.join(',')}\n`;
}
