import type { Conventions } from '../text/conventions.ts';
import { normaliseLine } from '../text/normalise.ts';
import { tokenise } from '../text/tokenise.ts';
import { choice, literalWord, MAX_LENGTH, type Pattern, sequence } from './pattern.ts';

/**
 * The lower-case tokens that a typed phrase may stand for: split at its spaces, as n-grams are listed and tagged
 * input may have it, and split as running text is, so that "l'énergie" is found too. An empty or overlong phrase has none.
 */
export function tokenisations(phrase: string, conventions: Conventions): string[][] {
  const text = normaliseLine(phrase);
  if (text === '') return [];
  const spaced = text.toLowerCase().split(' ');
  const tokenised = [...tokenise(text, conventions)].map(({ form }) => form.toLowerCase());
  const ways = spaced.join(' ') === tokenised.join(' ') ? [spaced] : [spaced, tokenised];
  return ways.filter((words) => words.length <= MAX_LENGTH);
}

export function phrasePattern(phrases: string[][]): Pattern {
  return choice(phrases.map((words) => sequence(words.map(literalWord))));
}
