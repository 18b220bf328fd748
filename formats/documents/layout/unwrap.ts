import { isUnspaced, LineJoiner } from './hyphenation.ts';
import { endsSentence, quantile, startsInLowerCase, startsListItem, withoutBullet } from './line-shapes.ts';
import { dropRunningLines, isPageNumber } from './running-lines.ts';

const NARROWEST_WRAP = 24;
const WIDEST_WRAP = 200;
/** Programs that even out a paragraph leave lines somewhat shorter than they could be. */
const FULL_SHARE = 0.85;

const RULE = /^[-=_~*^#+|:─━═│┼ ]{3,}$/;
const CELL_GAP = / {3,}|\t| ?[|│] /;
const QUOTE_MARKS = /^(?:> ?)+/;

interface Line {
  /** Trimmed, and empty for a blank line or a rule. */
  text: string;
  /** The column at which it ends. */
  end: number;
}

function lineOf(raw: string): Line {
  const filled = raw.trimEnd();
  const text = filled.trimStart();
  const unquoted = text.startsWith('>') ? text.replace(QUOTE_MARKS, '') : text;
  return { text: RULE.test(unquoted) ? '' : unquoted, end: filled.length };
}

/** Pages end at form feeds or, without any, at lines that count the pages. */
function pagesOf(rawPages: string[]): Line[][] {
  const pages = rawPages.map((page) => page.split('\n').map(lineOf));
  if (pages.length > 1) return pages;
  const [lines] = pages;
  const ends: number[] = [];
  for (let index = 0; index < lines.length; index++) {
    const { text } = lines[index];
    if (!isPageNumber(text) || !/\d/.test(text)) continue;
    // A bare number between lines of text numbers a paragraph or a verse.
    if (/\D/.test(text) || !lines[index + 1]?.text) ends.push(index);
  }
  const numbers = ends.map((index) => Number(/\d+/.exec(lines[index].text)));
  const inSequence = ends.filter(
    (_, i) => numbers[i - 1] === numbers[i] - 1 || numbers[i + 1] === numbers[i] + 1,
  );
  if (inSequence.length < 2 || lines.length < 6 * inSequence.length) return pages;
  return [-1, ...inSequence].map((end, i) => lines.slice(end + 1, (inSequence[i] ?? lines.length) + 1));
}

/** The lines of all pages, without their furniture, and with no gap inside a sentence that runs over. */
function joinPages(pages: Line[][]): Line[] {
  if (pages.length === 1) return pages[0];
  const lines: Line[] = [];
  for (const page of dropRunningLines(pages, (line) => line.text)) {
    const body = page.slice(
      page.findIndex(({ text }) => text),
      page.findLastIndex(({ text }) => text) + 1,
    );
    if (body.length > 0 && !startsInLowerCase(body[0].text)) lines.push(lineOf(''));
    for (const line of body) lines.push(line);
  }
  return lines;
}

/** Whether the next line's first word would not have fitted on this one. */
function isFull(line: Line, next: Line, width: number): boolean {
  const firstWord = isUnspaced(next.text[0]) ? 2 : `${next.text} `.indexOf(' ');
  return line.end + 1 + firstWord > FULL_SHARE * width && line.end < 1.3 * width;
}

/** The column at which the text was wrapped, if it was: where lines break within sentences, they are full. */
function wrapWidth(lines: Line[], breaks: number[]): number | undefined {
  const inner = lines.filter(({ text }, index) => text && lines[index + 1]?.text);
  const width = quantile(
    inner.map(({ end }) => end),
    0.85,
  );
  const isProse = (index: number): boolean =>
    isUnspaced(lines[index].text.slice(-1)) || lines[index].text.split(' ', 4).length === 4;
  const full = breaks.filter((index) => isFull(lines[index], lines[index + 1], width) && isProse(index));
  // A list can have items of one length too, but they all start with capitals.
  const runOn = full.filter((index) => !/^\p{Lu}/u.test(lines[index + 1].text));
  const isEvident = full.length > 2 || full.some((index) => endsSentence(lines[index + 1].text));
  const isWrapped = isEvident && full.length >= 0.5 * breaks.length && runOn.length >= 0.2 * full.length;
  return isWrapped && width >= NARROWEST_WRAP && width <= WIDEST_WRAP ? width : undefined;
}

/** Gives, for a line and the next, whether they are parts of one wrapped paragraph. */
function continuationTest(lines: Line[]): (line: Line, next: Line, isContinued: boolean) => boolean {
  const breaks: number[] = [];
  let sentenceEnds = 0;
  let capitalsAfter = 0;
  let longLines = 0;
  for (let index = 0; index < lines.length; index++) {
    const { text, end } = lines[index];
    const next = lines[index + 1]?.text;
    if (end > WIDEST_WRAP) longLines += end;
    if (endsSentence(text)) {
      sentenceEnds++;
      if (!startsInLowerCase(next || lines[index + 2]?.text || '')) capitalsAfter++;
    } else if (text && next && !startsListItem(next)) {
      breaks.push(index);
    }
  }
  const size = lines.reduce((sum, { end }) => sum + end, 0);
  const hasSentences = sentenceEnds > 0 || lines.some(({ text }) => /[.。] ?\P{Ll}/u.test(text));
  if (breaks.length === 0 || !hasSentences || longLines > size / 2) return () => false;

  const width = wrapWidth(lines, breaks);
  const startsSentencesWithCapitals = capitalsAfter > 0.7 * sentenceEnds && sentenceEnds > breaks.length / 20;
  return (line, next, isContinued) => {
    if (
      startsListItem(next.text) &&
      (endsSentence(line.text) || !/^[-–(]/.test(next.text) || startsListItem(line.text))
    )
      return false;
    const runsOn = !endsSentence(line.text) && startsInLowerCase(next.text);
    if (runsOn && /\p{Ll}-$/u.test(line.text.slice(-2))) return true;
    // Text that was wrapped by hand has no one width, but a small letter still shows that a sentence goes on.
    const isLong = line.text.length >= (width ?? 2 * NARROWEST_WRAP) * 0.6 && line.end <= WIDEST_WRAP;
    if (runsOn && isLong && startsSentencesWithCapitals && (isContinued || !startsInLowerCase(line.text)))
      return true;
    return width !== undefined && isFull(line, next, width) && !startsListItem(next.text);
  };
}

/**
 * Plain text with each paragraph, heading, list item and table cell on a line of its own. Hard-wrapped lines are
 * joined, and running headers dropped; text that has a sentence or a paragraph on each line keeps its lines.
 */
export function unwrap(normalisedPages: string[]): string {
  const lines = joinPages(pagesOf(normalisedPages));
  const continues = continuationTest(lines);
  const joiner = new LineJoiner(lines.map(({ text }) => text));
  const hasWideGaps = normalisedPages.some((page) => / {2}/.test(page));
  const mayHaveRows =
    hasWideGaps || normalisedPages.some((page) => [...'\t|│'].some((mark) => page.includes(mark)));
  const parts: string[] = [];
  let isContinued = false;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    if (line.text === '') continue;
    const next = lines[index + 1];
    const text: string = isContinued ? line.text : withoutBullet(line.text);
    // Justified prose has wide gaps too, but no wider than three spaces, and it runs on.
    const isRow: boolean =
      mayHaveRows &&
      CELL_GAP.test(text) &&
      (/ {4}|[\t|│]/.test(text) || !startsInLowerCase(next?.text ?? ''));
    isContinued = !isRow && Boolean(next?.text) && continues(line, next, isContinued);
    const cells = isRow
      ? text
          .split(CELL_GAP)
          .map((cell) => cell.trim())
          .filter(Boolean)
          .join('\n')
      : text;
    if (cells === '') continue;
    if (isContinued) parts.push(joiner.leadInto(cells, next.text));
    else parts.push(cells, '\n');
  }
  const joined = parts.join('').trimEnd();
  return hasWideGaps ? joined.replace(/ {2,}/g, ' ') : joined;
}
