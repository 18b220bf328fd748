import { normaliseText } from '../../../core/text/normalise.ts';

/** A run of glyphs, as PDF.js reports it. */
export interface GlyphRun {
  str: string;
  transform: number[];
  width: number;
  fontName: string;
}

/** A line of type. Distances are in points, along and across its own direction; `baseline` rises up the page. */
export interface PrintedLine {
  /** A tab stands for a gap wide enough to separate cells. */
  text: string;
  left: number;
  right: number;
  baseline: number;
  size: number;
  /** Undefined when it mixes fonts. */
  font: string | undefined;
  isFixedWidth: boolean;
}

// Gaps and shifts, as shares of the font size.
const WORD_GAP = 0.15;
const CELL_GAP = 1.15;
const LINE_SHIFT = 0.6;

/** TeX draws an accent as a glyph of its own, before its letter. */
const LOOSE_ACCENT = / ?([´¨¸˘˙˚˛˜˝ˆˇ]) ?(\p{L})/gu;
const COMBINING = new Map([
  ['ˆ', '\u0302'],
  ['ˇ', '\u030c'],
]);

function mendAccents(text: string): string {
  return text.replace(LOOSE_ACCENT, (match, accent: string, letter: string) => {
    const composed = (
      letter.replace('ı', 'i') + (COMBINING.get(accent) ?? accent.normalize('NFKD').trim())
    ).normalize();
    return composed.length === 1 ? (match.startsWith(' ') ? ' ' : '') + composed : match;
  });
}

function isFootnoteMark(run: PrintedLine, line: PrintedLine): boolean {
  const isRaised = run.size < 0.85 * line.size && run.baseline > line.baseline + 0.15 * line.size;
  return isRaised && /^[\d,*†‡–-]+$/.test(run.text) && /(\p{L}{3}|[.,;:)"”])$/u.test(line.text.slice(-3));
}

function append(line: PrintedLine, run: PrintedLine): void {
  const gap = (run.left - line.right) / Math.max(line.size, run.size);
  if (!isFootnoteMark(run, line)) {
    // Justified lines stretch their spaces, most of all after punctuation.
    const isCellGap = Math.abs(gap) > (/[.,;:]$/.test(line.text.slice(-1)) || gap < 0 ? 2 : 1) * CELL_GAP;
    if (run.size > line.size && line.text.length < 4)
      Object.assign(line, { size: run.size, baseline: run.baseline });
    line.text += (isCellGap ? '\t' : gap > WORD_GAP ? ' ' : '') + run.text;
    line.isFixedWidth &&= run.isFixedWidth;
    if (run.font !== line.font) line.font = undefined;
  }
  line.right = run.right;
}

/** Gathers a page's glyph runs into lines, in the order they are drawn, which follows its columns. */
export function printedLines(runs: GlyphRun[], isFixedWidth: (font: string) => boolean): PrintedLine[] {
  const lines: PrintedLine[] = [];
  let previous: PrintedLine | undefined;
  for (const { str, transform, width, fontName } of runs) {
    const [a, b, c, d, x, y] = transform;
    const [cosine, sine] = [a, b].map((value) => value / Math.hypot(a, b));
    const isWatermark = Math.abs(cosine * sine) > 0.2;
    if (str.trim() === '' || isWatermark) continue;
    const left = x * cosine + y * sine;
    const run = {
      text: str.replace(/\s/g, ' '),
      left,
      right: left + width,
      baseline: y * cosine - x * sine,
      size: Math.hypot(c, d),
      font: fontName,
      isFixedWidth: isFixedWidth(fontName),
    };
    // Bold type is sometimes made by drawing the same text twice.
    const isRedrawn =
      previous?.text === run.text &&
      Math.hypot(previous.left - left, previous.baseline - run.baseline) < 0.1 * run.size;
    previous = run;
    if (isRedrawn) continue;
    const line = lines.at(-1);
    if (line && Math.abs(line.baseline - run.baseline) < LINE_SHIFT * Math.max(line.size, run.size))
      append(line, run);
    else lines.push({ ...run });
  }
  for (const line of lines) {
    line.text = normaliseText(mendAccents(line.text).replace(/\u00ad\s*$/, '-'))
      .replace(/ {2,}/g, ' ')
      .trim();
  }
  return lines.filter(({ text }) => text !== '');
}
