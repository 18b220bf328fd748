import { normaliseLine, normaliseText } from '../../core/text/normalise.ts';
import { clipped, isApparatus, type RoleSpan, shifted } from '../../core/text/roles/role.ts';
import type { Block, Blocks } from './blocks/block.ts';
import { resolveLineBreaks } from './blocks/line-breaks.ts';
import { LeftOut } from './left-out.ts';
import type { Passage, ReadOptions, RoledText } from './passage.ts';

const PASSAGE_CHARACTERS = 1 << 15;
/** Anything longer in bold is a warning, not a term. */
const LONGEST_KEYWORD = 80;

/** Where to cut overlong text: after the last sentence that fits, or else the last word. */
export function cutPoint(text: string, limit: number): number {
  const head = text.slice(0, limit);
  const afterLastLine = head.lastIndexOf('\n') + 1;
  if (afterLastLine > limit / 2) return afterLastLine;
  const afterLast = (marks: string[]): number =>
    Math.max(...marks.map((mark) => (head.includes(mark) ? head.lastIndexOf(mark) + mark.length : 0)));
  const points = [afterLast(['. ', '? ', '! ', '。']), afterLast([' ', '\t'])];
  return (
    points.find((point) => point > limit / 2) ?? (afterLastLine || (head.isWellFormed() ? limit : limit - 1))
  );
}

function passageOf(text: string, spans: RoleSpan[]): Passage {
  const roles = clipped(spans, { from: 0, to: text.length });
  return roles.length > 0 ? { kind: 'text', text, roles } : { kind: 'text', text };
}

/** Passages of bounded size from runs of whole lines that are normalised and tidy already. */
export async function* packPassages(
  runs: AsyncIterable<RoledText | string> | Iterable<RoledText | string>,
): AsyncGenerator<Passage> {
  let held = '';
  let spans: RoleSpan[] = [];
  for await (const run of runs) {
    const { text, roles = [] } = typeof run === 'string' ? { text: run } : run;
    if (text === '') continue;
    if (held !== '') held += '\n';
    for (const span of shifted(roles, held.length)) spans.push(span);
    held += text;
    while (held.length > PASSAGE_CHARACTERS) {
      const cut = cutPoint(held, PASSAGE_CHARACTERS);
      yield passageOf(held.slice(0, cut).trimEnd(), spans);
      spans = clipped(spans, { from: cut, to: held.length });
      held = held.slice(cut);
    }
  }
  if (held !== '') yield passageOf(held, spans);
}

/** Normalised lines with single spaces, none of them empty. A tab separates cells, so it ends a line too. */
export function tidyLines(text: string): string {
  return normaliseText(resolveLineBreaks(text))
    .replace(/[ \t\n]{2,}|\t/g, (gap) => (/[\t\n]/.test(gap) ? '\n' : ' '))
    .trim();
}

function tidyBlock({ text: raw, role, inlines = [] }: Block): RoledText {
  const text = tidyLines(raw);
  const roles: RoleSpan[] = role ? [{ from: 0, to: text.length, role }] : [];
  for (const inline of inlines) {
    // Tidying has moved the words to the left, if at all. An index entry may also stand before its words.
    const words = normaliseLine(inline.text);
    const before = text.lastIndexOf(words, inline.offset + 2);
    const from = before >= 0 ? before : text.indexOf(words, inline.offset);
    if (from >= 0 && (inline.role !== 'keyword' || words.length <= LONGEST_KEYWORD))
      roles.push({ from, to: from + words.length, role: inline.role });
  }
  return { text, roles: roles.sort((a, b) => a.from - b.from) };
}

/**
 * Passages from raw paragraphs, headings, cells or segments. What a block's role shows to be navigation, code or
 * references is left out, unless the options ask for all text.
 */
export function textPassages(blocks: Blocks, options?: ReadOptions): AsyncGenerator<Passage> {
  async function* tidied(): AsyncGenerator<RoledText | string> {
    const leftOut = new LeftOut();
    for await (const each of blocks) {
      const block = typeof each === 'string' ? { text: each } : each;
      const omitted = isApparatus(block.role) && !options?.allText ? block.role : undefined;
      leftOut.count(block.text.length, omitted);
      if (!omitted) yield tidyBlock(block);
    }
    if (options) leftOut.report(options, 'was not read');
  }
  return packPassages(tidied());
}
