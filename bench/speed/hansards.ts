import { join } from 'node:path';
import { pennEquivalent } from '../../core/patterns/penn-equivalent.ts';
import type { Sentence } from '../../core/text/token.ts';
import { loadAnalyser } from '../../formats/tagging/models/analyser.ts';
import { gzippedLines } from '../support/alignment-gold.ts';
import { DATA } from '../support/workspace.ts';

export const HANSARDS = join(DATA, 'parallel', 'en-fr-hansards', 'train.en.gz');

/** The English Hansards with Penn's tags, which the peers need. */
export async function* taggedHansards(lines?: number): AsyncGenerator<Sentence> {
  const analyser = await loadAnalyser('en');
  for (const line of gzippedLines(HANSARDS).slice(0, lines)) {
    for (const sentence of analyser.analyse(line))
      yield sentence.map((token) => ({ ...token, tag: pennEquivalent(token) }));
  }
}

export function treeTaggerLines(sentence: Sentence): string {
  return sentence
    .map(({ form, tag, lemma }) => `${form}\t${tag === '.' ? 'SENT' : tag}\t${lemma}\n`)
    .join('');
}

export function describeRate(tokens: number, cpuSeconds: number): string {
  return `${tokens.toLocaleString('en')} tokens, ${(Math.round(tokens / cpuSeconds / 100) * 100).toLocaleString('en')} a CPU second`;
}
