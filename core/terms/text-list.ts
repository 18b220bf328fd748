/**
 * The numbers of some texts, in rising order, as the gaps between them. A gap takes one character, or more from 64 on:
 * the lists of a large corpus's common candidates would otherwise be most of their memory.
 */
export type TextList = string;

const DIGIT_BITS = 6;
/** Marks a digit that a higher one follows. */
const CONTINUED = 1 << DIGIT_BITS;
const MOST_ARGUMENTS = 1000;

export function textListOf(rising: readonly number[]): TextList {
  if (rising.length === 1 && rising[0] < CONTINUED) return String.fromCharCode(rising[0]);
  let list = '';
  const digits: number[] = [];
  for (let i = 0; i < rising.length; i++) {
    let gap = rising[i] - (i > 0 ? rising[i - 1] : 0);
    for (; gap >= CONTINUED; gap >>>= DIGIT_BITS) digits.push(CONTINUED | (gap % CONTINUED));
    if (digits.push(gap) > MOST_ARGUMENTS) list += String.fromCharCode(...digits.splice(0));
  }
  return list + String.fromCharCode(...digits);
}

/** How many texts some lists have together. */
export function textsInAny(lists: readonly TextList[]): number {
  const texts = new Set<number>();
  for (const list of lists) {
    for (let at = 0, text = 0, shift = 0; at < list.length; at++) {
      const digit = list.charCodeAt(at);
      text += (digit % CONTINUED) << shift;
      shift = digit < CONTINUED ? 0 : shift + DIGIT_BITS;
      if (shift === 0) texts.add(text);
    }
  }
  return texts.size;
}
