// Translations with gold term pairs, and how the glossary of the built command compares with them.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import { decodeXML } from 'entities';
import snowball from 'snowball-stemmers';
import yauzl from 'yauzl';
import { DATA, inWorkspace } from './workspace.ts';

type Pair = [source: string, target: string];

/** The source language is English. */
export interface GoldMemory {
  target: keyof typeof STEMMERS;
  segments: Pair[];
  terms: Pair[];
}

const STEMMERS = { en: 'english', fr: 'french', pt: 'portuguese', de: 'german' };

async function tico(target: 'fr' | 'pt', tag: string): Promise<GoldMemory> {
  const path = (ending: string) => join(DATA, 'term-use', 'tico19', `en-${tag}.${ending}`);
  const segments = (await onlyFileIn(path('tmx.zip')))
    .split('</tu>')
    .map((unit) => [...unit.matchAll(/<seg>(.*?)<\/seg>/gs)].map(([, text]) => decodeXML(text)))
    .filter((sides): sides is Pair => sides.length === 2);
  const terms = ['google', 'facebook']
    .flatMap((company) =>
      parse<Record<string, string>>(readFileSync(path(`${company}.csv`)), { columns: true }),
    )
    .map(({ sourceString, targetString }): Pair => [sourceString, targetString]);
  return { target, segments, terms };
}

function onlyFileIn(zip: string): Promise<string> {
  return new Promise((resolve, reject) => {
    yauzl.fromBuffer(readFileSync(zip), (error, archive) => {
      if (error) return reject(error);
      archive.once('entry', (entry) =>
        archive.openReadStream(entry, (error, stream) =>
          error ? reject(error) : resolve(buffer(stream).then(String)),
        ),
      );
    });
  });
}

/** The post-edits, with the terms that their editors chose. */
async function sap(): Promise<GoldMemory> {
  const [sources, targets, terms] = ['src', 'pe', 'terms'].map((ending) =>
    readFileSync(join(DATA, 'term-use', 'sap', `ende.${ending}`), 'utf8').split('\n'),
  );
  return {
    target: 'de',
    segments: sources.map((source, i): Pair => [source, targets[i]]).filter(([, target]) => target?.trim()),
    terms: [...terms.join().matchAll(/\('([^']+)', '[^']*', '([^']+)'\)/g)].map(([, a, b]): Pair => [a, b]),
  };
}

export const GOLD_MEMORIES = {
  'en-fr TICO-19': () => tico('fr', 'fr'),
  'en-pt TICO-19': () => tico('pt', 'pt-BR'),
  'en-de SAP': sap,
};

/** Gives a text's lower-cased words, each between spaces, so that `includes` finds whole words. */
export function spacedWords(text: string, stem = (word: string) => word): string {
  return ` ${(text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).map(stem).join(' ')} `;
}

function stemsIn(language: GoldMemory['target']): (text: string) => string {
  const stemmer = snowball.newStemmer(STEMMERS[language]);
  return (text) => spacedWords(text, (word) => stemmer.stem(word));
}

/** Shares are in percent. */
export interface PairScores {
  /** The gold source terms that stand with a gold translation in two segments or more. */
  gold: number;
  /** Those of them that the glossary lists. */
  listed: number;
  /** Of those listed, the share whose first translation is a gold one. */
  precision: number;
  recall: number;
  f1: number;
  /** Of the gold terms listed in the gold's spelling, the share whose first translation is a gold one but for case. */
  goldForm: number;
}

/** Gold glossaries are far from complete, so terms that they lack are not judged. Words match by stem. */
export async function scoreGlossary(memory: GoldMemory): Promise<PairScores> {
  const [sourceStems, targetStems] = [stemsIn('en'), stemsIn(memory.target)];
  const stemmed = (pairs: Pair[]) => pairs.map(([a, b]): Pair => [sourceStems(a), targetStems(b)]);
  const segments = stemmed(memory.segments);
  const gold = new Map<string, string[]>();
  for (const [source, target] of stemmed(memory.terms)) {
    if (segments.filter(([a, b]) => a.includes(source) && b.includes(target)).length >= 2)
      gold.set(source, [...(gold.get(source) ?? []), target]);
  }
  const glossary = await glossaryOf(memory);
  const first = new Map(stemmed(glossary).reverse());
  const listed = [...gold].filter(([source]) => first.has(source));
  const right = listed.filter(([source, targets]) => targets.some((one) => one === first.get(source))).length;
  return {
    gold: gold.size,
    listed: listed.length,
    precision: (100 * right) / Math.max(1, listed.length),
    recall: (100 * right) / gold.size,
    f1: (200 * right) / (listed.length + gold.size),
    goldForm: shareInGoldForm(
      glossary,
      memory.terms.filter(([source]) => gold.has(sourceStems(source))),
    ),
  };
}

function shareInGoldForm(glossary: Pair[], gold: Pair[]): number {
  const spelt = (pairs: Pair[]) => pairs.map(([a, b]): Pair => [spacedWords(a), spacedWords(b)]);
  const terms = spelt(gold);
  const judged = [...new Map(spelt(glossary).reverse())].filter(([source]) =>
    terms.some(([term]) => term === source),
  );
  const right = judged.filter(([source, target]) => terms.some(([a, b]) => a === source && b === target));
  return (100 * right.length) / Math.max(1, judged.length);
}

async function glossaryOf({ target, segments }: GoldMemory): Promise<Pair[]> {
  let rows: Record<string, string>[] = [];
  await inWorkspace(async ({ path, termloom }) => {
    const lines = segments.map((sides) => sides.map((side) => side.replace(/\s+/g, ' ')).join(' ||| '));
    writeFileSync(path('memory.txt'), lines.join('\n'));
    const flags = ['--source', 'en', '--target', target, '--workers', '1', '--out', path('glossary.csv')];
    await termloom(['glossary', path('memory.txt'), ...flags]);
    rows = parse(readFileSync(path('glossary.csv')), { columns: true, bom: true });
  });
  return rows.map(({ source, target }) => [source, target]);
}
