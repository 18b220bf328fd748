import { type BothSides, onBothSides } from '../alignment/bitext.ts';
import { primaryLanguage } from '../text/language-code.ts';
import { cognateKey } from './cognates.ts';
import { tokensOf } from './text.ts';

/** What tells which other document is a document's translation. */
export interface Profile {
  name: string;
  characters: number;
  /** Its numbers, names and word beginnings, which a translation keeps many of. */
  landmarks: Set<string>;
}

const MOST_LANDMARKS = 3000;
/** A landmark of more documents tells none apart, and would cost quadratic time. */
const MOST_DOCUMENTS = 30;

export function landmarksOf(paragraphs: readonly string[]): Set<string> {
  const landmarks = new Set<string>();
  for (const paragraph of paragraphs) {
    if (landmarks.size >= MOST_LANDMARKS) break;
    for (const token of tokensOf(paragraph))
      if (/^\d|.{4}/.test(token)) landmarks.add(cognateKey(token.toLowerCase()));
  }
  return landmarks;
}

export const nameParts = (name: string): string[] =>
  name
    .normalize('NFC')
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

/** `guide_pt-BR/intro.html` is `guide intro html`, in Portuguese. */
function withoutLanguage(name: string, language: string): string {
  const parts = nameParts(name);
  const isMark = (part = ''): boolean => primaryLanguage(part) === primaryLanguage(language);
  const isRegion = (i: number): boolean =>
    isMark(parts[i - 1]) &&
    /^([a-z]{2}|han[st]|latn|cyrl)$/.test(parts[i]) &&
    new RegExp(`${parts[i - 1]}[-_]${parts[i]}`, 'i').test(name);
  return parts.filter((part, i) => !isMark(part) && !isRegion(i)).join(' ');
}

/** The length of the folder that holds all. */
function commonFolderLength(names: string[]): number {
  let folder = names[0]?.replace(/[^/\\]*$/, '') ?? '';
  for (const name of names) while (!name.startsWith(folder)) folder = folder.replace(/[^/\\]*[/\\]$/, '');
  return folder.length;
}

const withoutEnding = (name: string): string => name.replace(/\.\w+(\.gz)?$/, '');

/** What two names may have in common, from the most telling on. `root` is the length of their side's folder. */
const NAME_KEYS: ((name: string, root: number) => string)[] = [
  (name) => name,
  (name, root) => name.slice(root),
  (name, root) => withoutEnding(name.slice(root)),
  (name) => withoutEnding(name.replace(/^.*[/\\]/, '')),
];

/** Pairs the documents whose names differ only in their folder, language or format, where that leaves no choice. */
export function pairByName<Document extends Profile>(
  sides: BothSides<Document[]>,
  languages: BothSides<string>,
): BothSides<Document>[] {
  const roots = sides.map((documents) => commonFolderLength(documents.map(({ name }) => name)));
  const taken = new Set<Document>();
  const pairs: BothSides<Document>[] = [];
  for (const keyOf of NAME_KEYS) {
    const groups = new Map<string, BothSides<Document[]>>();
    for (const side of [0, 1]) {
      for (const document of sides[side].filter((one) => !taken.has(one))) {
        const key = withoutLanguage(keyOf(document.name, roots[side]), languages[side]);
        const group = groups.get(key) ?? [[], []];
        groups.set(key, group);
        group[side].push(document);
      }
    }
    for (const [sources, targets] of groups.values()) {
      if (sources.length !== 1 || targets.length !== 1) continue;
      pairs.push([sources[0], targets[0]]);
      taken.add(sources[0]).add(targets[0]);
    }
  }
  return pairs;
}

/** By side and landmark, the documents that have it. Only those landmarks count that both sides have. */
function sharedLandmarks(sides: BothSides<Profile[]>): BothSides<number[]>[] {
  const holders = new Map<string, BothSides<number[]>>();
  for (const side of [0, 1]) {
    for (const [i, { landmarks }] of sides[side].entries()) {
      for (const landmark of landmarks) {
        const both = holders.get(landmark) ?? [[], []];
        holders.set(landmark, both);
        both[side].push(i);
      }
    }
  }
  return [...holders.values()].filter((both) =>
    both.every(({ length }) => length && length <= MOST_DOCUMENTS),
  );
}

/**
 * Pairs documents by the cosine of their shared landmarks, weighted by rarity (Enright and Kondrak 2007), and by
 * their sizes. The likeliest go first. It is a guess, which aligning them must confirm.
 */
export function pairByContent<Document extends Profile>(
  sides: BothSides<Document[]>,
  isRuledOut: (pair: BothSides<Document>) => boolean,
): BothSides<Document>[] {
  const width = sides[1].length;
  const norms = sides.map(({ length }) => new Float64Array(length).fill(1));
  const products = new Map<number, number>();
  if (sides.every(({ length }) => length <= MOST_DOCUMENTS))
    for (let cell = 0; cell < sides[0].length * width; cell++) products.set(cell, 0.1);
  for (const holders of sharedLandmarks(sides)) {
    const weight = 1 / (holders[0].length * holders[1].length);
    for (const side of [0, 1]) for (const i of holders[side]) norms[side][i] += weight;
    for (const cell of holders[0].flatMap((i) => holders[1].map((j) => i * width + j)))
      products.set(cell, (products.get(cell) ?? 0) + weight);
  }
  const meanSizes = sides.map((all) => all.reduce((sum, one) => sum + one.characters, 0) / all.length);
  const candidates = Array.from(products, ([cell, product]) => {
    const places = [Math.floor(cell / width), cell % width];
    const pair = onBothSides((side) => sides[side][places[side]]);
    const sizes = pair.map(({ characters }, side) => characters / meanSizes[side]);
    const cosine = product / Math.sqrt(norms[0][places[0]] * norms[1][places[1]]);
    return { pair, score: cosine * Math.sqrt(Math.min(...sizes) / Math.max(...sizes)) };
  });
  const taken = new Set<Document>();
  const pairs: BothSides<Document>[] = [];
  for (const { pair } of candidates.sort((a, b) => b.score - a.score)) {
    if (pair.some((document) => taken.has(document)) || isRuledOut(pair)) continue;
    pairs.push(pair);
    taken.add(pair[0]).add(pair[1]);
  }
  return pairs;
}
