import { compareText } from '../text/compare.ts';
import type { Example, Excerpt } from './entry.ts';

const MOST_EXAMPLES = 3;
/** Long enough to show a use, and short enough to read at a glance. */
const IDEAL_CHARACTERS = 70;
const CONTEXT_CHARACTERS = 100;

/** The term with the words around it. */
export function excerptOf(text: string, start: number, end: number): Excerpt {
  const from = start > CONTEXT_CHARACTERS ? cutAfter(text, start - CONTEXT_CHARACTERS, start) : 0;
  const to =
    end + CONTEXT_CHARACTERS < text.length
      ? cutAfter(text, end + CONTEXT_CHARACTERS - 20, text.length)
      : text.length;
  const before = `${from > 0 ? '…' : ''}${text.slice(from, start)}`;
  const after = `${text.slice(end, to).trimEnd()}${to < text.length ? '…' : ''}`;
  return {
    text: `${before}${text.slice(start, end)}${after}`,
    start: before.length,
    end: before.length + end - start,
  };
}

/** The start of the next word, or in unspaced text of the next character. */
function cutAfter(text: string, position: number, limit: number): number {
  const space = text.indexOf(' ', position);
  if (space >= 0 && space < Math.min(limit, position + 20)) return space + 1;
  return text.slice(0, position).isWellFormed() ? position : position + 1;
}

/** Lower is better. */
function exampleCost(sourceCharacters: number): number {
  return Math.abs(Math.log(sourceCharacters / IDEAL_CHARACTERS));
}

/** The best few, all different. The order that they came in does not matter. */
export function bestExamples(examples: Example[]): Example[] {
  return examples
    .toSorted(
      (a, b) =>
        exampleCost(a.source.text.length) - exampleCost(b.source.text.length) ||
        compareText(a.source.text, b.source.text) ||
        compareText(a.target.text, b.target.text) ||
        compareText(a.place ?? '', b.place ?? '') ||
        a.source.start - b.source.start ||
        a.target.start - b.target.start,
    )
    .filter(({ source }, i, all) => source.text !== all[i - 1]?.source.text)
    .slice(0, MOST_EXAMPLES);
}
