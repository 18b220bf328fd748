import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BothSides } from '../../core/alignment/bitext.ts';

/** The lines of each side, counted from 0. */
export type LineLink = BothSides<number[]>;

export const SENTENCE_SETS = [
  { name: 'de-fr-alpine', languages: ['de', 'fr'], target: 85 },
  { name: 'en-is-parice', languages: ['en', 'is'], target: 95 },
  { name: 'zh-en-political', languages: ['zh', 'en'], target: 95 },
];

export function readLineLinks(path: string): LineLink[] {
  const lines = readFileSync(path, 'utf8').split('\n').filter(Boolean);
  return lines.map((line) => line.split(':', 2).map((side) => JSON.parse(side)) as LineLink);
}

export function goldTexts(data: string, { name, languages }: (typeof SENTENCE_SETS)[number]) {
  const folder = join(data, 'sentences', name);
  const golds = readdirSync(folder).filter((file) => file.endsWith('.gold'));
  return golds.sort().map((file) => ({
    paths: languages.map((language) => join(folder, file.replace(/gold$/, language))),
    gold: readLineLinks(join(folder, file)),
  }));
}

/** In percent. Precision is over all links found, and recall over the gold links that have two sides. */
export function strictF1(found: LineLink[][], gold: LineLink[][]): number {
  const keys = (texts: LineLink[][], keep: (link: LineLink) => boolean): string[] =>
    texts.flatMap((links, text) => links.filter(keep).map((link) => JSON.stringify([text, link])));
  const share = (some: string[], among: Set<string>): number =>
    some.filter((key) => among.has(key)).length / some.length;
  const [allFound, allGold] = [found, gold].map((texts) => keys(texts, () => true));
  const precision = share(allFound, new Set(allGold));
  const recall = share(
    keys(gold, (link) => link.every((side) => side.length > 0)),
    new Set(allFound),
  );
  return (200 * precision * recall) / (precision + recall);
}
