import { detectDialect, sampleRows } from './dialect.ts';

const isShortLabel = (cell: string): boolean =>
  cell.length <= 40 && !/[.!?]$/.test(cell) && cell.split(' ').length <= 4;

/** Whether text is a table, rather than prose that happens to have commas or tabs. */
export function looksLikeTable(head: string, textHeading = 'text'): boolean {
  const { delimiter, isQuoted } = detectDialect(head);
  const split = isQuoted
    ? sampleRows(head, delimiter)
    : head
        .split('\n')
        .filter((line) => line.trim())
        .map((line) => line.split('\t'));
  // Quoted cells under a lone heading.
  if (/^"?text"?\n"/i.test(head)) return true;
  const top = split.findIndex((cells) => cells.filter((cell) => cell.trim()).length > 1);
  if (top < 0 || top > 3) return false;
  const [first, ...rest] = split.slice(top);
  const isRegular = rest.filter((cells) => cells.length === first.length).length >= 0.9 * rest.length;
  const headings = ['text', 'content', 'body', 'abstract', textHeading.toLowerCase()];
  const hasTextHeading = first.some((cell) => headings.includes(cell.trim().toLowerCase()));
  if (rest.length === 0 || !(isRegular || (hasTextHeading && first.every(isShortLabel)))) return false;
  // Numbered paragraphs and indented lines are read as well by the reader of plain text.
  if (delimiter === '\t') return first[0].trim() !== '' || first.length > 2;
  const firstLine = head.split('\n').find((line) => line.includes(delimiter)) ?? '';
  // The commas of prose have a space after them, or stand within a number.
  const isTight = !firstLine.includes(`${delimiter} `) && !/(^| )\d+,\d+ /.test(firstLine);
  return hasTextHeading || (isTight && (first.every(isShortLabel) || rest.length >= 3));
}
