import lists from '../../models/references/common-words.json' with { type: 'json' };
import { OTHER_LANGUAGES } from './others.ts';
import { LANGUAGES } from './registry.ts';

export interface WordEvidence {
  language: string;
  /** The log of how much likelier the words are in it than in the next language. */
  lead: number;
  /** The share of the words that are among its commonest. */
  coverage: number;
}

const CODES = Object.keys(lists);
/** A word that a list lacks is taken to have this rank. */
const UNLISTED_RANK = 3000;

const UNLISTED = [...LANGUAGES, ...OTHER_LANGUAGES].flatMap(({ code, shibboleths }) =>
  shibboleths ? [{ language: code, ...shibboleths }] : [],
);
const SHIBBOLETH_SHARE = 0.025;

let weights: Map<string, number[]> | undefined;

/** For each word, pairs of a language's number and the word's log-odds there, which Zipf's law gives. */
function weightsByWord(): Map<string, number[]> {
  const table = new Map<string, number[]>();
  for (const [language, list] of Object.values(lists).entries()) {
    for (const [rank, word] of list.split(' ').entries()) {
      const weight = Math.round(10 * Math.log(UNLISTED_RANK / (rank + 3)));
      const pairs = table.get(word);
      if (pairs) pairs.push(language, weight);
      else table.set(word, [language, weight]);
    }
  }
  return table;
}

/** Whether `languageByWords` can tell this language, as it is written in a text with these words. */
export function isToldByWords(language: string, sample: string): boolean {
  return (
    CODES.includes(language) || (UNLISTED.some((each) => each.language === language) && /^[a-z]/.test(sample))
  );
}

/** Naive Bayes over each language's thousand commonest words, which tell close neighbours apart as letters cannot. */
export function languageByWords(lowerCased: readonly string[]): WordEvidence {
  weights ??= weightsByWord();
  const scores = CODES.map(() => 0);
  const known = CODES.map(() => 0);
  for (const word of lowerCased) {
    const pairs = weights.get(word) ?? [];
    // A lone letter is as likely to be a variable or a label.
    const shift = word.length > 1 ? 0 : 1;
    for (let i = 0; i < pairs.length; i += 2) {
      scores[pairs[i]] += pairs[i + 1] >> shift;
      known[pairs[i]]++;
    }
  }
  const best = scores.indexOf(Math.max(...scores));
  const second = Math.max(...scores.with(best, 0));
  const unlisted = UNLISTED.find(
    ({ neighbours, words }) =>
      neighbours.includes(CODES[best]) &&
      lowerCased.filter((word) => words.has(word)).length >=
        Math.max(2, SHIBBOLETH_SHARE * lowerCased.length),
  );
  return {
    language: unlisted?.language ?? CODES[best],
    lead: (scores[best] - second) / 10,
    coverage: known[best] / lowerCased.length,
  };
}
