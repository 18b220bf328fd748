import lists from '../../models/references/common-words.json' with { type: 'json' };
import { StringNumbering } from '../collections/string-numbering.ts';
import { OTHER_LANGUAGES } from './others.ts';
import { LANGUAGES } from './registry.ts';

export interface WordEvidence {
  language: string;
  /** The log of how much likelier the words are in it than in the next language. */
  lead: number;
  /** The share of the words that are among its commonest. */
  coverage: number;
  words: number;
}

const CODES = Object.keys(lists);
/** A word that a list lacks is taken to have this rank. */
const UNLISTED_RANK = 3000;

const UNLISTED = [...LANGUAGES, ...OTHER_LANGUAGES].flatMap(({ code, shibboleths }) =>
  shibboleths ? [{ language: code, ...shibboleths }] : [],
);
const SHIBBOLETH_SHARE = 0.025;

/** The columns of the table are the languages of `CODES`, and then those of `UNLISTED`, whose words have no weight. */
interface WordTable {
  words: StringNumbering;
  /** For each word, pairs of a column and the word's log-odds there, which Zipf's law gives. */
  weights: number[][];
}

let table: WordTable | undefined;
const scores = new Int32Array(CODES.length + UNLISTED.length);
const known = new Int32Array(scores.length);

function wordTable(): WordTable {
  const words = new StringNumbering();
  const weights: number[][] = [];
  const enter = (word: string, column: number, weight: number): void => {
    const id = words.numberOf(word);
    if (id === weights.length) weights.push([column, weight]);
    else weights[id].push(column, weight);
  };
  Object.values(lists).forEach((list, language) => {
    list.split(' ').forEach((word, rank) => {
      const weight = Math.round(10 * Math.log(UNLISTED_RANK / (rank + 3)));
      // A lone letter is as likely to be a variable or a label.
      enter(word, language, weight >> (word.length > 1 ? 0 : 1));
    });
  });
  for (const [i, { words: own }] of UNLISTED.entries())
    for (const word of own) enter(word, CODES.length + i, 0);
  return { words, weights };
}

/** Whether `languageByWords` can tell this language, as it is written in a text with these words. */
export function isToldByWords(language: string, sample: string): boolean {
  return (
    CODES.includes(language) || (UNLISTED.some((each) => each.language === language) && /^[a-z]/.test(sample))
  );
}

/**
 * Naive Bayes over each language's thousand commonest words, which tell close neighbours apart as letters cannot.
 * The words are the runs of the characters that `isLetter` accepts.
 */
export function languageByWords(lowerCased: string, isLetter: (code: number) => boolean): WordEvidence {
  table ??= wordTable();
  scores.fill(0);
  known.fill(0);
  let words = 0;
  for (let from = 0, to = 0; from < lowerCased.length; from = ++to) {
    while (to < lowerCased.length && isLetter(lowerCased.charCodeAt(to))) to++;
    if (to === from) continue;
    words++;
    const id = table.words.find(lowerCased, from, to);
    if (id < 0) continue;
    const pairs = table.weights[id];
    for (let i = 0; i < pairs.length; i += 2) {
      scores[pairs[i]] += pairs[i + 1];
      known[pairs[i]]++;
    }
  }
  let best = 0;
  let second = 0;
  for (let language = 1; language < CODES.length; language++) {
    second = Math.max(second, Math.min(scores[language], scores[best]));
    if (scores[language] > scores[best]) best = language;
  }
  const unlisted = UNLISTED.find(
    ({ neighbours }, i) =>
      known[CODES.length + i] >= Math.max(2, SHIBBOLETH_SHARE * words) && neighbours.includes(CODES[best]),
  );
  return {
    language: unlisted?.language ?? CODES[best],
    lead: (scores[best] - second) / 10,
    coverage: known[best] / words,
    words,
  };
}
