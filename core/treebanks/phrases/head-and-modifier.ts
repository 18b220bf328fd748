import type { Sentence, Span } from '../../text/token.ts';
import { baseRelation } from './coordination.ts';
import { headOfSpan, isLink } from './noun-phrases.ts';

/** Any tokens between the two spans are prepositions, articles or hyphens. */
export interface HeadAndModifier {
  head: Span;
  modifier: Span;
}

/**
 * Splits a phrase into its outermost modifier and the rest, as its syntax says. Splitting both parts again gives
 * the whole bracketing. It is undefined for one word, and for words that are not one subtree.
 */
export function headAndModifier(sentence: Sentence, { from, to }: Span): HeadAndModifier | undefined {
  const head = headOfSpan(sentence, from, to);
  if (head === undefined || to - from < 2) return undefined;
  /** The dependent of the head through which a token hangs on it. */
  const branchOf = (token: number) => {
    let branch = token;
    for (let steps = from; steps < to && branch !== head && sentence[branch].head - 1 !== head; steps++) {
      branch = sentence[branch].head - 1;
    }
    return branch;
  };

  // A following noun binds more loosely than what precedes: (combined action) of factors.
  const last = branchOf(to - 1);
  const modifierFollows = head === from || (last !== head && baseRelation(sentence[last]) === 'nmod');
  const branch = modifierFollows ? last : branchOf(from);
  let cut = modifierFollows ? to - 1 : from + 1;
  if (modifierFollows) while (cut - 1 > head && branchOf(cut - 1) === branch) cut--;
  else while (cut < head && branchOf(cut) === branch) cut++;

  const [left, right] = [
    { from, to: cut },
    { from: cut, to },
  ];
  while (left.to - left.from > 1 && isLink(sentence[left.to - 1])) left.to--;
  while (right.to - right.from > 1 && isLink(sentence[right.from])) right.from++;
  return modifierFollows ? { head: left, modifier: right } : { head: right, modifier: left };
}
