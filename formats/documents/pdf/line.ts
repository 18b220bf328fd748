import { normaliseText } from '../../../core/text/normalise.ts';
import type { Inline } from '../blocks/block.ts';
import { isNoteMark } from '../blocks/note-marks.ts';
import { isUnspaced } from '../layout/hyphenation.ts';
import { quantile } from '../layout/line-shapes.ts';
import { inLogicalOrder, isRightToLeft, withBracketsTurned } from './bidi.ts';
import { type Box, type Font, type Glyph, isSpace } from './glyph.ts';

/** Words that stand close together on a baseline: a line of one column, or of one cell. */
export interface Line extends Box {
  text: string;
  /** Undefined when it mixes fonts. */
  font: Font | undefined;
  isFixedWidth: boolean;
  isRightToLeft: boolean;
  /** Whether it began with a raised mark, as a footnote does. */
  startsNote: boolean;
  inlines: Inline[];
}

/** As a share of the font size. */
const WORD_GAP = 0.14;
const CASED = /[\p{Lu}\p{Ll}]/u;
const PRESENTATION_FORMS = /[\ufb1d-\ufdff\ufe70-\ufefc]+/g;

function gapBetween(first: Glyph, second: Glyph): number {
  return Math.max(second.left - first.right, first.left - second.right) / Math.max(first.size, second.size);
}

function isWordGap(previous: Glyph, glyph: Glyph): boolean {
  const gap = gapBetween(previous, glyph);
  if (gap <= WORD_GAP || (isUnspaced(previous.text) && isUnspaced(glyph.text))) return false;
  // The boxes of a vowel sign and its consonant are not where the two are written.
  return gap > 0.5 || !/\p{M}/u.test(previous.text + glyph.text);
}

/** Whether a space stands before each glyph that is none. Letter-spaced type has wider gaps between its words. */
function spacesBefore(glyphs: Glyph[], ink: Glyph[]): boolean[] {
  const isTyped = glyphs.flatMap((glyph, index) =>
    isSpace(glyph) ? [] : [index > 0 && isSpace(glyphs[index - 1])],
  );
  const spaces = ink.map((glyph, index) => index > 0 && (isTyped[index] || isWordGap(ink[index - 1], glyph)));
  const shape = ink.map(({ text }, index) => (spaces[index] && CASED.test(text) ? 's' : '-')).join('');
  for (const { 0: run, index: from } of shape.matchAll(/s{4,}/g)) {
    const gaps = Array.from(run, (_, index) => gapBetween(ink[from + index - 1], ink[from + index]));
    const tracking = quantile(gaps, 0.4);
    const isTypedOut = !isTyped.slice(from + 1, from + run.length).includes(false);
    for (const [index, gap] of gaps.entries())
      spaces[from + index] = gap > tracking + WORD_GAP || (isTyped[from + index] && !isTypedOut);
  }
  return spaces;
}

interface Run {
  text: string;
  style: 'raised' | 'code' | 'formula' | 'keyword' | 'plain';
}

function styleOf({ isFixedWidth, isMath, isBold }: Font): Run['style'] {
  if (isFixedWidth) return 'code';
  if (isMath) return 'formula';
  return isBold ? 'keyword' : 'plain';
}

/** Runs of glyphs that are set alike, with their spaces. */
function runsOf(ink: Glyph[], spaces: boolean[], main: Glyph): Run[] {
  const runs: Run[] = [];
  for (const [index, { text, size, baseline, font }] of ink.entries()) {
    const isRaised = size < 0.85 * main.size && baseline > main.baseline + 0.15 * main.size;
    const style = isRaised ? 'raised' : styleOf(font);
    const last = runs.at(-1);
    if (last && spaces[index]) last.text += ' ';
    if (last?.style === style) last.text += text;
    else runs.push({ text, style });
  }
  return runs;
}

export function lineOf(drawn: Glyph[]): Line {
  const isReversed = isRightToLeft(drawn);
  const glyphs = isReversed ? inLogicalOrder(drawn) : drawn;
  const ink = glyphs.filter((glyph) => !isSpace(glyph));
  const largest = quantile(
    ink.map(({ size }) => size),
    0.7,
  );
  const main = ink.find(({ size }) => size === largest) ?? ink[0];
  const runs = runsOf(ink, spacesBefore(glyphs, ink), main);
  const inlines: Inline[] = [];
  let text = '';
  for (const run of runs) {
    if (run.style === 'raised' && isNoteMark(run.text, text)) text += run.text.endsWith(' ') ? ' ' : '';
    else {
      // One letter may belong to a term, as in "α-helix".
      const role = run.style === 'formula' && /\S\S/.test(run.text) ? 'code' : run.style;
      if (role === 'code' || role === 'keyword')
        inlines.push({ text: run.text.trim(), offset: text.length, role });
      text += run.text;
    }
  }
  const spelled = text
    .replace(/\u00ad\s*$/, '-')
    .replace(PRESENTATION_FORMS, (forms) => forms.normalize('NFKC'));
  return {
    text: normaliseText(isReversed ? withBracketsTurned(spelled) : spelled)
      .replace(/ {2,}/g, ' ')
      .trim(),
    left: ink.reduce((least, { left }) => Math.min(least, left), Infinity),
    right: ink.reduce((most, { right }) => Math.max(most, right), -Infinity),
    baseline: main.baseline,
    size: main.size,
    font: ink.every(({ font }) => font.name === main.font.name) ? main.font : undefined,
    isFixedWidth: runs.every(({ style }) => style === 'code'),
    isRightToLeft: isReversed,
    startsNote: runs[0].style === 'raised',
    inlines,
  };
}
