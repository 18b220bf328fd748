import { Checker } from '../../core/checking/checker.ts';
import { checkSegment } from '../../core/checking/segments.ts';
import { emptyCounts } from '../../core/checking/summary.ts';
import { splitWords } from '../../core/matching/words.ts';
import { loadMorphology } from '../../formats/tagging/models/morphology.ts';
import type { TermCase } from './term-use.ts';

/** Whether a case is reported. */
export type Method = (one: TermCase) => boolean;

/** In per cent. */
export interface Score {
  falseAlarms: number;
  caught: number;
  lookAlikesCaught: number;
}

function baseline(matches: (word: string, wanted: string) => boolean): Method {
  const wordsOf = (text: string): string[] => splitWords(text.toLowerCase()).map((word) => word.text);
  const has = (text: string, terms: string[]): boolean => {
    const words = wordsOf(text);
    return terms
      .map(wordsOf)
      .some((term) => words.some((_, at) => term.every((wanted, i) => matches(words[at + i] ?? '', wanted))));
  };
  return ({ term, texts }) => has(texts[0], term[0]) && !has(texts[1], term[1]);
}

export const exactMatching = baseline((word, wanted) => word === wanted);
export const prefixMatching = baseline((word, wanted) =>
  word.startsWith(wanted.slice(0, Math.ceil(0.75 * wanted.length))),
);

/** Each case is checked against its own entry alone. */
export async function ourCheck(target: string): Promise<Method> {
  const languages = await Promise.all(
    ['en', target].map(async (tag) => ({ tag, morphology: await loadMorphology(tag) })),
  );
  return ({ term, texts }) => {
    const sections = languages.map(({ tag }, side) => ({
      language: tag,
      terms: term[side].map((text) => ({ text })),
    }));
    return (
      (checkSegment(new Checker([{ sections }], languages), texts, emptyCounts())?.faults.length ?? 0) > 0
    );
  };
}

export function scoreOf(method: Method, cases: TermCase[]): Score {
  const reported = new Set(cases.filter(method));
  const share = (isCounted: (kind: TermCase['kind']) => boolean): number => {
    const counted = cases.filter(({ kind }) => isCounted(kind));
    return (100 * counted.filter((one) => reported.has(one)).length) / counted.length;
  };
  return {
    falseAlarms: share((kind) => kind === 'right'),
    caught: share((kind) => kind !== 'right'),
    lookAlikesCaught: share((kind) => kind === 'look-alike'),
  };
}
