import { readFile } from 'node:fs/promises';
import type { ShippedModel } from '../../core/languages/language.ts';
import type { TaggingAnalyser } from '../../core/tagging/tagging-analyser.ts';
import type { TreebankSentence } from '../../core/tagging/training/examples.ts';
import { analyserFromModel, shippedModelPath } from '../../formats/tagging/models/analyser.ts';
import { readSplits } from '../support/treebanks.ts';

export const SPEED_HEADING = [
  'Model',
  'Load, CPU ms',
  'Tokens',
  'Tokens per CPU s, first pass',
  'Second pass',
];

async function timed<Result>(work: () => Result | Promise<Result>): Promise<[Result, number]> {
  const before = process.cpuUsage();
  const result = await work();
  const { user, system } = process.cpuUsage(before);
  return [result, (user + system) / 1e6];
}

async function freshAnalyser(language: string): Promise<TaggingAnalyser> {
  return analyserFromModel(await readFile(shippedModelPath(language)), language);
}

function textOf(sentence: TreebankSentence): string {
  return sentence.map(({ form, spaceAfter }) => (spaceAfter ? `${form} ` : form)).join('');
}

const whole = (value: number) => Math.round(value).toLocaleString('en');

/** From raw text to tagged sentences, on all of a language's treebank text. */
export async function speedRows(models: [string, ShippedModel][]): Promise<string[][]> {
  // Timed first, or collecting the treebanks' garbage would be counted.
  const loadSeconds: number[] = [];
  for (const [language] of models) loadSeconds.push((await timed(() => freshAnalyser(language)))[1]);

  const rows: string[][] = [];
  for (const [i, [language, { training, test }]] of models.entries()) {
    const lines = (await readSplits(language, [...training, ...test])).map(textOf);
    const analyser = await freshAnalyser(language);
    const tagAll = () =>
      lines.reduce(
        (tokens, line) => analyser.analyse(line).reduce((sum, { length }) => sum + length, tokens),
        0,
      );
    const [tokens, firstSeconds] = await timed(tagAll);
    const [, againSeconds] = await timed(tagAll);
    const rates = [firstSeconds, againSeconds].map((seconds) => Math.round(tokens / seconds / 1000) * 1000);
    rows.push([language, ...[1000 * loadSeconds[i], tokens, ...rates].map(whole)]);
  }
  return rows;
}
