import { basename } from 'node:path';
import { createInterface } from 'node:readline';
import { type ConceptSet, conceptSets } from '../../../../core/dictionaries/concept-sets.ts';
import { compare, statistics } from '../../../../core/dictionaries/statistics.ts';
import { wordPairs } from '../../../../core/dictionaries/word-pairs.ts';
import { compareText } from '../../../../core/text/compare.ts';
import {
  comparisonReport,
  entryReport,
  setLine,
  statisticsReport,
} from '../../../../formats/dictionaries/reports.ts';
import { printable } from '../../messages.ts';
import { clearStatus } from '../../status-line.ts';
import { forDisplay, printLines } from '../print.ts';
import type { Invocation } from './invocation.ts';
import { load, loadPair } from './load-and-save.ts';

const MAX_COMPLETIONS = 200;

export async function showStatistics(call: Invocation): Promise<void> {
  await printLines(statisticsReport(statistics(await load(call, call.operands[0]))));
}

export async function showComparison(call: Invocation): Promise<void> {
  const [first, second] = await loadPair(call);
  await printLines(comparisonReport(statistics(first), statistics(second), compare(first, second)));
}

/** The original guesses the languages from anything like "pt-en" in the path, and scripts skip that line. */
function printSets(call: Invocation, sets: ConceptSet[]): Promise<void> {
  const languages =
    /(\w\w)-(\w\w)/.exec(basename(call.operands[0])) ?? /(\w\w)-(\w\w)/.exec(call.operands[0]);
  const heading = languages ? [`Langs: ${languages[1]}, ${languages[2]}\n`] : [];
  return printLines([...heading, ...sets.map((set) => setLine(set, call.isOn('r')))]);
}

export async function showConceptSets(call: Invocation): Promise<void> {
  const options = {
    minCount: call.count('m'),
    maxCount: call.count('M'),
    minProbability: call.probability('p'),
    minInverseProbability: call.probability('P'),
  };
  await printSets(call, conceptSets(...(await loadPair(call)), options));
}

export async function showWordPairs(call: Invocation): Promise<void> {
  const options = { minCount: call.count('m'), minProbability: call.probability('p') };
  const pairs = wordPairs(...(await loadPair(call)), options);
  await printSets(
    call,
    pairs.map(({ source, target, rank }) => ({ source: [source], target: [target], rank })),
  );
}

export async function query(call: Invocation): Promise<void> {
  const [path, ...words] = call.operands;
  const ptd = await load(call, path);
  const answer = (word: string): string => entryReport(word, ptd.get(word) ?? ptd.get(word.normalize()));
  if (words.length > 0) return printLines(words.map(answer));

  clearStatus();
  const isInteractive = process.stdin.isTTY && process.stdout.isTTY;
  const prompt = createInterface({
    input: process.stdin,
    output: isInteractive ? process.stdout : undefined,
    prompt: `[${printable(path)}] `,
    completer(start: string) {
      const found = [...ptd.keys()].filter((word) => word.startsWith(start) && word === printable(word));
      found.sort(compareText);
      // The last stays, so that the prefix common to those shown is common to all.
      return [found.filter((_, i) => i < MAX_COMPLETIONS || i === found.length - 1), start];
    },
  });
  prompt.prompt();
  for await (const line of prompt) {
    if (line.trim()) process.stdout.write(forDisplay(answer(line.trim())));
    if (isInteractive) prompt.prompt();
  }
  if (isInteractive) process.stdout.write('\n');
}
