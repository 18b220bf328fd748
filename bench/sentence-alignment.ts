import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileAt } from '../formats/io/input-file.ts';
import { readParagraphs } from '../formats/memories/document-text.ts';
import { hansards } from './support/alignment-gold.ts';
import { alignByLength } from './support/gale-church.ts';
import { alignedLinks, goldTexts, type LineLink, SENTENCE_SETS, strictF1 } from './support/sentence-gold.ts';
import { DATA, type Workspace } from './support/workspace.ts';

const BOOKS = { sentences: 10_000, shortestSentence: 12, mostSeconds: 20, mostMegabytes: 500 };

export async function benchSentences(): Promise<boolean> {
  console.log(['sentences', 'strict F1', 'each text alone', 'length alone', 'target'].join('\t'));
  let isMet = true;
  for (const set of SENTENCE_SETS) {
    const texts = goldTexts(DATA, set);
    const together = await alignedLinks(texts, set.languages);
    const alone: LineLink[][] = [];
    const byLength: LineLink[][] = [];
    for (const text of texts) {
      alone.push(texts.length === 1 ? together[0] : (await alignedLinks([text], set.languages))[0]);
      const lines = text.paths.map((path) => readParagraphs({ file: fileAt(path), options: {} }, true));
      byLength.push(alignByLength(await Promise.all(lines)));
    }
    const gold = texts.map((text) => text.gold);
    const figures = [together, alone, byLength].map((links) => strictF1(links, gold));
    console.log([set.name, ...figures.map((figure) => figure.toFixed(1)), set.target].join('\t'));
    isMet &&= figures[0] >= set.target;
  }
  return isMet;
}

/** The longer sentences of the Hansards stand in for two books. The translation lacks a chapter. */
export async function benchBooks({ path, termloom }: Workspace): Promise<boolean> {
  const { sources, targets } = hansards(join(DATA, 'parallel'));
  const pairs = sources
    .map((source, i) => [source, targets[i]])
    .filter(([source]) => source.split(' ').length >= BOOKS.shortestSentence)
    .slice(0, BOOKS.sentences);
  const translated = pairs.toSpliced(4000, 500);
  writeFileSync(path('book.en'), pairs.map(([source]) => `${source}\n`).join(''));
  writeFileSync(path('book.fr'), translated.map(([, target]) => `${target}\n`).join(''));
  const args = ['memory', path('book.en'), path('book.fr'), '--sentences', '--out', path('book.tsv')];
  const { cpuSeconds, peakMegabytes } = await termloom(args);
  const found = readFileSync(path('book.tsv'), 'utf8').split('\n').length - 2;
  console.log(
    `Books of ${pairs.length} and ${translated.length} sentences: ${found} pairs, in ${cpuSeconds.toFixed(1)} CPU seconds and ${peakMegabytes.toFixed(0)} MB.`,
  );
  return cpuSeconds <= BOOKS.mostSeconds && peakMegabytes <= BOOKS.mostMegabytes;
}
