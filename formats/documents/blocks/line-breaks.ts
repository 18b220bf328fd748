import { isUnspaced } from '../layout/hyphenation.ts';
import { endsSentence, startsInLowerCase, startsListItem } from '../layout/line-shapes.ts';
import { LINE_BREAK } from './block.ts';

/** A line this long was broken to fit, as an item, an address or a heading seldom is. */
const LONG_LINE = 50;

function runsOn(line: string, next: string, isProse: boolean): boolean {
  if (line === '' || next === '' || endsSentence(line) || startsListItem(next)) return false;
  if (startsInLowerCase(next)) return isProse || line.length > LONG_LINE;
  return isProse && (line.length > LONG_LINE || /[,，、]$|[.!?。] ?\S/.test(line));
}

/** Joins the lines that a manual break parted within a sentence, and keeps the others apart. */
export function resolveLineBreaks(text: string): string {
  if (!text.includes(LINE_BREAK)) return text;
  const lines = text.split(LINE_BREAK).map((line) => line.trim());
  // A list has small letters throughout. A sentence has its capital, or its full stop.
  const hasFullStop = lines.some((line) => endsSentence(line) && !line.endsWith(':'));
  let isInSentence = false;
  return lines
    .map((line, index) => {
      const next = lines[index + 1] ?? '';
      const startsSentence = !startsInLowerCase(line) && startsInLowerCase(next);
      isInSentence = runsOn(
        line,
        next,
        hasFullStop || startsSentence || (isInSentence && line.includes(' ')),
      );
      if (!isInSentence) return `${line}\n`;
      return /\p{L}-$/u.test(line.slice(-2)) || isUnspaced(line.slice(-1)) ? line : `${line} `;
    })
    .join('');
}
