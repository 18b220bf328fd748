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
  if (from === 0 && to === text.length) return { text: text.trimEnd(), start, end };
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

function compareExamples(a: Example, b: Example): number {
  return (
    exampleCost(a.source.text.length) - exampleCost(b.source.text.length) ||
    compareText(a.source.text, b.source.text) ||
    compareText(a.target.text, b.target.text) ||
    compareText(a.place ?? '', b.place ?? '') ||
    a.source.start - b.source.start ||
    a.target.start - b.target.start
  );
}

/** Keeps a list to the best few, in order and all different. The order that they come in does not matter. */
export function offerExample(best: Example[], example: Example): void {
  let place = best.length;
  while (place > 0 && compareExamples(example, best[place - 1]) < 0) place--;
  if (place === MOST_EXAMPLES || (place > 0 && best[place - 1].source.text === example.source.text)) return;
  const isBetterCopy = place < best.length && best[place].source.text === example.source.text;
  best.splice(place, isBetterCopy ? 1 : 0, example);
  if (best.length > MOST_EXAMPLES) best.pop();
}

export function bestExamples(examples: Example[]): Example[] {
  const best: Example[] = [];
  for (const example of examples) offerExample(best, example);
  return best;
}
