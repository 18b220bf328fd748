// Accuracy and speed of the shipped taggers on the splits that they never saw: npm run bench:tagging
import { statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import type { TaggingAnalyser } from '../core/tagging/tagging-analyser.ts';
import { measureAccuracy } from '../core/tagging/training/accuracy.ts';
import type { TreebankSentence } from '../core/tagging/training/examples.ts';
import { analyserFromModel, shippedModelPath } from '../formats/tagging/models/analyser.ts';
import { readSplit, SPLITS } from './support/treebanks.ts';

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

function printTable(heading: string[], rows: string[][]): void {
  for (const row of [heading, heading.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`);
  console.log();
}

const percent = (share: number) => (100 * share).toFixed(1);
const whole = (value: number) => Math.round(value).toLocaleString('en');
const accuracy: string[][] = [];
const speed: string[][] = [];

// Timed first, or collecting the treebanks' garbage would be counted.
const loadSeconds = new Map<string, number>();
for (const language of SPLITS.keys())
  loadSeconds.set(language, (await timed(() => freshAnalyser(language)))[1]);

for (const [language, { training, test }] of SPLITS) {
  const analyser = await freshAnalyser(language);
  for (const split of test) {
    const treebank = await readSplit(language, split);
    const { words, upos, lemmas } = measureAccuracy(analyser, treebank);
    const lower = measureAccuracy(analyser, treebank, (form) => form.toLowerCase());
    const upper = measureAccuracy(analyser, treebank, (form) => form.toUpperCase());
    accuracy.push([
      `${language}_${split}`,
      whole(words),
      ...[upos, lower.upos, upper.upos, lemmas].map(percent),
    ]);
  }

  const splits = await Promise.all([...training, ...test].map((split) => readSplit(language, split)));
  const lines = splits.flat().map(textOf);
  const unused = await freshAnalyser(language);
  const tagAll = () =>
    lines.reduce((tokens, line) => unused.analyse(line).reduce((sum, { length }) => sum + length, tokens), 0);
  const [tokens, firstSeconds] = await timed(tagAll);
  const [, againSeconds] = await timed(tagAll);
  speed.push([
    language,
    (statSync(shippedModelPath(language)).size / 1e6).toFixed(1),
    whole(1000 * (loadSeconds.get(language) ?? 0)),
    whole(tokens),
    ...[firstSeconds, againSeconds].map((seconds) => whole(Math.round(tokens / seconds / 1000) * 1000)),
  ]);
}

printTable(['Test split', 'Words', 'UPOS', 'Lower-cased', 'Upper-cased', 'Lemmas'], accuracy);
printTable(['Model', 'MB', 'Load, CPU ms', 'Tokens', 'Tokens per CPU s, first pass', 'Second pass'], speed);
