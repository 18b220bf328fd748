import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pennEquivalent } from '../../core/patterns/penn-equivalent.ts';
import type { Sentence } from '../../core/text/token.ts';
import { loadAnalyser } from '../../formats/tagging/models/analyser.ts';
import { gzippedLines } from '../support/alignment-gold.ts';
import { printRow, SHARE, scaled } from '../support/figures.ts';
import type { Cost } from '../support/measure.ts';
import { DATA, type Workspace } from '../support/workspace.ts';

const sideIn = (language: string): string => join(DATA, 'parallel', 'en-fr-hansards', `train.${language}.gz`);

/** All of one side, or its share in a trial. */
export function hansardsLines(language: string, count?: number): string[] {
  const lines = gzippedLines(sideIn(language));
  return lines.slice(0, count ?? scaled(lines.length));
}

export function hansardsFile({ path }: Workspace, language: string): string {
  if (SHARE === 1) return sideIn(language);
  writeFileSync(path(`train.${language}`), `${hansardsLines(language).join('\n')}\n`);
  return path(`train.${language}`);
}

/** The English Hansards with Penn's tags, which the peers need. */
export async function* taggedHansards(lines?: number): AsyncGenerator<Sentence> {
  const analyser = await loadAnalyser('en');
  for (const line of hansardsLines('en', lines)) {
    for (const sentence of analyser.analyse(line))
      yield sentence.map((token) => ({ ...token, tag: pennEquivalent(token) }));
  }
}

export function treeTaggerLines(sentence: Sentence): string {
  return sentence
    .map(({ form, tag, lemma }) => `${form}\t${tag === '.' ? 'SENT' : tag}\t${lemma}\n`)
    .join('');
}

export const RATE_COLUMNS = ['Program', 'Tokens', 'CPU s', 'Tokens a CPU s', 'Peak MB'];

/** Prints a row of `RATE_COLUMNS`, and returns the rate. */
export function printRate(program: string, tokens: number, { cpuSeconds, peakMegabytes }: Cost): number {
  printRow(program, tokens, cpuSeconds, Math.round(tokens / cpuSeconds / 100) * 100, peakMegabytes);
  return tokens / cpuSeconds;
}
