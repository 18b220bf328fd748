// npm run bench:align [-- NAME…]: the error rate of `termloom align`, how time grows with length, and the
// strict F1 and cost of `termloom memory` (the names `sentences` and `books`).
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bitextOf, onBothSides } from '../core/alignment/bitext.ts';
import { prepareShard } from '../core/alignment/shard.ts';
import { trainFromNothing } from '../core/alignment/training.ts';
import { EMPTY_WORD, rankedTranslations } from '../core/dictionaries/ptd.ts';
import { hashPair } from '../core/hash.ts';
import { readPtd } from '../formats/dictionaries/read.ts';
import { fileAt } from '../formats/io/input-file.ts';
import { benchBooks, benchSentences } from './sentence-alignment.ts';
import {
  alignmentErrorRate,
  type GoldCorpus,
  gzippedLines,
  hansards,
  portuguese,
} from './support/alignment-gold.ts';
import { DATA, inWorkspace, type Workspace } from './support/workspace.ts';

const PARALLEL = join(DATA, 'parallel');
const MOST_MEGABYTES = 500;
const CORPORA = [
  { name: 'portuguese', language: 'pt', mostErrors: 16.8, load: () => portuguese(PARALLEL) },
  { name: 'hansards-10k', language: 'fr', mostErrors: 8.3, load: () => hansards(PARALLEL, 10_000) },
  { name: 'hansards', language: 'fr', mostErrors: 6.0, load: () => hansards(PARALLEL) },
];

/** Of the lexicon's words that occur five times and whose translation occurs, how many get a listed one first. */
async function precisionAtOne(dump: string, { targets }: GoldCorpus): Promise<string> {
  const ptd = await readPtd(fileAt(dump));
  const present = new Set(targets.flatMap((sentence) => sentence.split(' ')));
  const isRight = new Map<string, boolean>();
  for (const [word, translation] of gzippedLines(PARALLEL, 'en-fr-hansards', 'lexicon.tsv.gz').map((line) =>
    line.split('\t'),
  )) {
    const entry = ptd.get(word);
    if (!entry || entry.count < 5 || !present.has(translation)) continue;
    const best = rankedTranslations(entry).find(([other]) => other !== EMPTY_WORD)?.[0];
    isRight.set(word, isRight.get(word) || best === translation);
  }
  return `${((100 * [...isRight.values()].filter(Boolean).length) / isRight.size).toFixed(1)}% of ${isRight.size}`;
}

async function benchCorpus(
  { path, termloom }: Workspace,
  { name, language, mostErrors, load }: (typeof CORPORA)[number],
): Promise<boolean> {
  const corpus = load();
  const [source, target, links] = ['text.en', `text.${language}`, 'links'].map(path);
  writeFileSync(source, `${corpus.sources.join('\n')}\n`);
  writeFileSync(target, `${corpus.targets.join('\n')}\n`);
  const { peakMegabytes } = await termloom([
    'align',
    source,
    target,
    '--pretokenized',
    '--links',
    links,
    '--out',
    path('.'),
  ]);
  const errors = alignmentErrorRate(readFileSync(links, 'utf8').split('\n'), corpus.gold);
  const precision = language === 'fr' ? await precisionAtOne(path('source-target.dmp'), corpus) : '';
  const figures = [errors, mostErrors].map((figure) => figure.toFixed(1));
  console.log([name, ...figures, peakMegabytes.toFixed(0), precision].join('\t'));
  return errors <= mostErrors && peakMegabytes <= MOST_MEGABYTES;
}

/** The time for a sentence pair, at the same number of cells in all. */
function secondsPerPair(length: number): number {
  const pairs = Math.ceil(1_000_000 / length ** 2);
  const sentence = (pair: number, side: number): string[] =>
    Array.from({ length }, (_, i) => `${'ab'[side]}${(hashPair(pair, i) >>> 0) % 300}`);
  const shard = prepareShard(
    bitextOf(Array.from({ length: pairs }, (_, pair) => onBothSides((side) => sentence(pair, side)))),
  );
  const before = process.cpuUsage();
  trainFromNothing(shard);
  return process.cpuUsage(before).user / 1e6 / pairs;
}

function benchLength(): boolean {
  secondsPerPair(50);
  const exponent = Math.log(secondsPerPair(400) / secondsPerPair(25)) / Math.log(400 / 25);
  console.log(`From 25 to 400 tokens, the time for a pair grows as length^${exponent.toFixed(2)}.`);
  return exponent < 2.5;
}

const names = process.argv.slice(2);
const isChosen = (name: string): boolean => names.length === 0 || names.includes(name);
console.log(['corpus', 'AER', 'target', 'peak MB', 'dictionary precision at 1'].join('\t'));
await inWorkspace(async (workspace) => {
  for (const corpus of CORPORA)
    if (isChosen(corpus.name) && !(await benchCorpus(workspace, corpus))) process.exitCode = 1;
  if (isChosen('books') && !(await benchBooks(workspace))) process.exitCode = 1;
});
if (isChosen('sentences') && !(await benchSentences())) process.exitCode = 1;
if (isChosen('length') && !benchLength()) process.exitCode = 1;
