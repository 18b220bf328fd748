import type { Conventions } from '../text/conventions.ts';
import { tokenise } from '../text/tokenise.ts';
import type { BothSides } from './bitext.ts';
import { CODE_MARK, segmentOf } from './segment.ts';

/** The same text on both sides is a name or a number if it is short, and else was never translated. */
const LEAST_WORDS_OF_A_COPY = 3;

export type SkipReason = 'empty' | 'untranslated' | 'tooLong';
export type SkipCounts = Record<SkipReason, number>;

/** Why a pair of token lists cannot be aligned, if it cannot. */
export function skipReason(
  [source, target]: BothSides<readonly string[]>,
  maxLength: number,
): SkipReason | undefined {
  if (source.length === 0) return 'empty';
  if (target.length === 0) return 'untranslated';
  if (source.length > maxLength || target.length > maxLength) return 'tooLong';
  const isCopy = source.length === target.length && source.every((form, i) => form === target[i]);
  const words = isCopy ? source.filter((form) => /\p{L}/u.test(form)).length : 0;
  return words >= LEAST_WORDS_OF_A_COPY ? 'untranslated' : undefined;
}

/** Only spaces and tabs separate tokens, as in other aligners, so that positions mean the same to all. */
export function givenTokens(text: string): string[] {
  return text.match(/[^ \t\n]+/g) ?? [];
}

/** The words and punctuation of raw text. Inline codes and placeholders are neither. */
export function foundTokens(text: string, conventions: Conventions): string[] {
  const forms: string[] = [];
  for (const { form } of tokenise(segmentOf(text).masked, conventions))
    if (form !== CODE_MARK) forms.push(form);
  return forms;
}
