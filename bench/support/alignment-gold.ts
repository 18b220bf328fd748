import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';

/** Parallel text whose first pairs were aligned by hand. */
export interface GoldCorpus {
  sources: string[];
  targets: string[];
  /** A line for each of the first pairs: `i-j` is a sure link, and `i?j` a possible one. */
  gold: string[];
}

export function gzippedLines(...path: string[]): string[] {
  return gunzipSync(readFileSync(join(...path)))
    .toString()
    .replace(/\n$/, '')
    .split('\n');
}

export function hansards(folder: string, trainingPairs?: number): GoldCorpus {
  const lines = (name: string): string[] => gzippedLines(folder, 'en-fr-hansards', `${name}.gz`);
  const side = (code: string): string[] =>
    lines(`test.${code}`).concat(lines(`train.${code}`).slice(0, trainingPairs));
  return { sources: side('en'), targets: side('fr'), gold: lines('test.gold') };
}

export function portuguese(folder: string): GoldCorpus {
  const [test, ...rest] = ['test', 'dev', 'train'].map((part) =>
    gzippedLines(folder, 'en-pt-xlwa', `${part}.tsv.gz`).map((line) => line.split('\t')),
  );
  const rows = test.concat(...rest);
  return {
    sources: rows.map((row) => row[0]),
    targets: rows.map((row) => row[1]),
    gold: test.map((row) => row[2]),
  };
}

/** In percent, with counts pooled over the pairs (Och and Ney 2003). */
export function alignmentErrorRate(proposed: string[], gold: string[]): number {
  let hits = 0;
  let total = 0;
  for (const [pair, line] of gold.entries()) {
    const expected = new Set(line.split(' '));
    const links = proposed[pair].split(' ').filter(Boolean);
    for (const link of links) hits += expected.has(link) ? 2 : Number(expected.has(link.replace('-', '?')));
    total += links.length + [...expected].filter((link) => link.includes('-')).length;
  }
  return 100 * (1 - hits / total);
}
