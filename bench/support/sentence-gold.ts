import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BothSides } from '../../core/alignment/bitext.ts';
import { fileAt } from '../../formats/io/input-file.ts';
import { alignSides, readSides } from '../../formats/memories/align-documents.ts';
import { linkLines } from '../../formats/memories/links.ts';

/** The lines of each side, counted from 0. */
export type LineLink = BothSides<number[]>;

export const SENTENCE_SETS = [
  { name: 'de-fr-alpine', languages: ['de', 'fr'], target: 85 },
  { name: 'en-is-parice', languages: ['en', 'is'], target: 95 },
  { name: 'zh-en-political', languages: ['zh', 'en'], target: 95 },
];

function parseLinks(text: string): LineLink[] {
  const lines = text.split('\n').filter(Boolean);
  return lines.map((line) => line.split(':', 2).map((side) => JSON.parse(side)) as LineLink);
}

export interface GoldText {
  paths: string[];
  gold: LineLink[];
}

export function goldTexts(data: string, { name, languages }: (typeof SENTENCE_SETS)[number]): GoldText[] {
  const folder = join(data, 'sentences', name);
  const golds = readdirSync(folder).filter((file) => file.endsWith('.gold'));
  return golds.sort().map((file) => ({
    paths: languages.map((language) => join(folder, file.replace(/gold$/, language))),
    gold: parseLinks(readFileSync(join(folder, file), 'utf8')),
  }));
}

/** What `termloom memory --sentences` makes of some texts, when it is given them together. */
export async function alignedLinks(texts: GoldText[], [source, target]: string[]): Promise<LineLink[][]> {
  const inputs = texts.flatMap(({ paths }) => paths.map((path) => ({ file: fileAt(path), options: {} })));
  const options = { source, target, sentences: true, warn() {} };
  const links = new Map<string, LineLink[]>();
  for await (const pairs of alignSides(await readSides(inputs, options), options))
    links.set(pairs[0].documents[0], parseLinks(linkLines(pairs)));
  return texts.map(({ paths }) => links.get(paths[0]) ?? []);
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
