import { readFileSync } from 'node:fs';
import type { Sentence } from '../../core/text/token.ts';
import { loadAnalyser } from '../../formats/tagging/models/analyser.ts';
import { printRow, scaled } from '../support/figures.ts';
import { chunked, generatedFiles } from './generated-text.ts';
import { taggedHansards } from './hansards.ts';

const WORDS = 1_000_000;

/** How many distinct words and noun phrases a tenth of the text has, and all of it, and so Heaps's exponents. */
async function printGrowth(name: string, sentences: AsyncIterable<Sentence>): Promise<void> {
  const distinct = [new Set<string>(), new Set<string>()];
  let atTenth: number[] | undefined;
  let words = 0;
  for await (const sentence of sentences) {
    for (const { form } of sentence.filter((token) => /^[\p{L}\d]/u.test(token.form))) {
      distinct[0].add(form.toLowerCase());
      words++;
    }
    for (const chunk of chunked(sentence)) {
      if (Array.isArray(chunk) && chunk.length > 1)
        distinct[1].add(chunk.map(({ form }) => form.toLowerCase()).join(' '));
    }
    if (words >= scaled(WORDS) / 10) atTenth ??= distinct.map(({ size }) => size);
    if (words >= scaled(WORDS)) break;
  }
  const cells = distinct.flatMap(({ size }, i) => [
    size,
    Math.log10(size / (atTenth?.[i] ?? size)).toFixed(2),
  ]);
  printRow(name, words, ...cells);
}

async function* taggedFiles(paths: string[]): AsyncGenerator<Sentence> {
  const analyser = await loadAnalyser('en');
  for (const path of paths) {
    for (const paragraph of readFileSync(path, 'utf8').split('\n\n')) yield* analyser.analyse(paragraph);
  }
}

export async function benchGrowth(): Promise<void> {
  printRow('Text', 'Words', 'Distinct words', 'Exponent', 'Distinct noun phrases', 'Exponent');
  await printGrowth('Hansards', taggedHansards());
  await printGrowth('generated', taggedFiles(await generatedFiles(1.05 * scaled(WORDS))));
}
