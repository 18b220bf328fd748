import { UsageError } from '../errors.ts';
import { conventionsOf } from '../text/conventions.ts';
import { normaliseLine } from '../text/normalise.ts';
import { tokenise } from '../text/tokenise.ts';
import { choice, literalWord, MAX_LENGTH, type Pattern, sequence } from './pattern.ts';

/**
 * The lower-case tokens that a typed phrase may stand for: split at its spaces, as n-grams are listed and tagged
 * input may have it, and split as running text is, so that "l'énergie" is found too.
 */
export function tokenisations(phrase: string, language: string): string[][] {
  const text = normaliseLine(phrase);
  if (text === '') throw new UsageError('a phrase cannot be empty');
  const spaced = text.toLowerCase().split(' ');
  const tokenised = [...tokenise(text, conventionsOf(language))].map(({ form }) => form.toLowerCase());
  if (tokenised.length > MAX_LENGTH) throw new UsageError(`a phrase has at most ${MAX_LENGTH} tokens`);
  return spaced.join(' ') === tokenised.join(' ') ? [spaced] : [spaced, tokenised];
}

export function phrasePattern(phrases: string[][]): Pattern {
  return choice(phrases.map((words) => sequence(words.map(literalWord))));
}
