import { compareText } from '../text/compare.ts';
import { type Rendering, sumOf } from './rendering.ts';

const LEAST_STEM = 3;
const LONGEST_ENDING = 4;
/** Beyond the commonest so many, a term's translations are stray, and not worth comparing with. */
const MOST_COMPARED = 30;
const MOST_MEMBERS_COMPARED = 3;

const withoutAccents = (word: string): string =>
  /[^ -~]/.test(word) ? word.normalize('NFD').replace(/[\u0300-\u036f]/g, '') : word;

/** Most words differ in their first letters, which is quick to see where neither has an accent. */
function beginApart(first: string, second: string): boolean {
  for (let i = 0; i < Math.min(LEAST_STEM, first.length, second.length); i++) {
    if (first[i] > '~' || second[i] > '~') return false;
    if (first[i] !== second[i]) return true;
  }
  return false;
}

/** Whether two words differ only in their endings. It covers for a lemmatiser that is missing or mistaken. */
export function shareStem(first: string, second: string): boolean {
  if (beginApart(first, second)) return false;
  const [a, b] = [withoutAccents(first), withoutAccents(second)];
  let shared = 0;
  while (shared < a.length && a[shared] === b[shared]) shared++;
  const ending = Math.max(a.length, b.length) - shared;
  return ending === 0 || (shared >= LEAST_STEM && ending <= Math.min(LONGEST_ENDING, shared - 1));
}

/** Whether all of one's words are in the other, whole or within a compound: "Vorschau" in "Vorschaubild". */
export function isPartOf(part: Rendering, whole: Rendering): boolean {
  const stemOf = (word: string): string => word.slice(0, Math.max(LEAST_STEM + 1, word.length - 2));
  return part.words.every((word) =>
    whole.words.some((other) => shareStem(word, other) || other.includes(stemOf(word))),
  );
}

function areVariants(a: Rendering, b: Rendering): boolean {
  return (
    a.key === b.key ||
    (a.words.length === b.words.length && a.words.every((word, i) => shareStem(word, b.words[i])))
  );
}

/** One term's renderings, grouped into translations. The commonest comes first, among groups and within each. */
export function groupVariants(renderings: Rendering[]): Rendering[][] {
  const groups: Rendering[][] = [];
  for (const rendering of renderings.toSorted(
    (a, b) => b.frequency - a.frequency || compareText(a.text, b.text),
  )) {
    const isHome = (group: Rendering[]): boolean =>
      group.slice(0, MOST_MEMBERS_COMPARED).some((member) => areVariants(member, rendering)) ||
      group.some(({ key }) => key === rendering.key);
    const home = groups.slice(0, MOST_COMPARED).find(isHome);
    if (home) home.push(rendering);
    else groups.push([rendering]);
  }
  return groups.sort((a, b) => sumOf(b, 'frequency') - sumOf(a, 'frequency'));
}
