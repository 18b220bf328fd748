import { normaliseText } from '../../core/text/normalise.ts';
import type { Passage } from './passage.ts';

const PASSAGE_CHARACTERS = 1 << 15;

/** Where to cut overlong text: after the last sentence that fits, or else the last word. */
export function cutPoint(text: string, limit: number): number {
  const head = text.slice(0, limit);
  const afterLast = (marks: string[]): number =>
    Math.max(...marks.map((mark) => (head.includes(mark) ? head.lastIndexOf(mark) + mark.length : 0)));
  const points = [afterLast(['\n']), afterLast(['. ', '? ', '! ', '。']), afterLast([' ', '\t'])];
  return (
    points.find((point) => point > limit / 2) ?? (points[0] || (head.isWellFormed() ? limit : limit - 1))
  );
}

/** Passages of bounded size from runs of whole lines that are normalised and tidy already. */
export async function* packPassages(runs: AsyncIterable<string> | Iterable<string>): AsyncGenerator<Passage> {
  let held = '';
  for await (const run of runs) {
    if (run === '') continue;
    held = held === '' ? run : `${held}\n${run}`;
    while (held.length > PASSAGE_CHARACTERS) {
      const cut = cutPoint(held, PASSAGE_CHARACTERS);
      yield { kind: 'text', text: held.slice(0, cut).trimEnd() };
      held = held.slice(cut);
    }
  }
  if (held !== '') yield { kind: 'text', text: held };
}

/** Normalised lines with single spaces, none of them empty. A tab separates cells, so it ends a line too. */
export function tidyLines(text: string): string {
  return normaliseText(text)
    .replace(/[ \t\n]{2,}|\t/g, (gap) => (/[\t\n]/.test(gap) ? '\n' : ' '))
    .trim();
}

/** Passages from raw paragraphs, headings, cells or segments. No sentence runs from one into the next. */
export function textPassages(blocks: AsyncIterable<string> | Iterable<string>): AsyncGenerator<Passage> {
  async function* tidied(): AsyncGenerator<string> {
    for await (const block of blocks) yield tidyLines(block);
  }
  return packPassages(tidied());
}
