import type { Glyph } from './glyph.ts';

const RIGHT_TO_LEFT = /[\u0590-\u065f\u066e-\u06ef\u06fa-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
const LEFT_TO_RIGHT = /[\p{L}\p{N}]/u;
const ALEF = /[\u0622\u0623\u0625\u0627]/;
const LAM = '\u0644';

/** Whether most of a line's letters are Arabic or Hebrew. */
export function isRightToLeft(glyphs: Glyph[]): boolean {
  const count = glyphs.filter(({ text }) => text > '\u0590' && RIGHT_TO_LEFT.test(text)).length;
  return count > 0 && 3 * count > glyphs.filter(({ text }) => LEFT_TO_RIGHT.test(text)).length;
}

/** A letter with its vowel marks, or the letters of a ligature, which share one box. */
function clustersOf(glyphs: Glyph[]): Glyph[][] {
  const clusters: Glyph[][] = [];
  for (const glyph of glyphs) {
    const last = clusters.at(-1);
    if (!last || (last[0].left !== glyph.left && !/\p{M}/u.test(glyph.text))) clusters.push([glyph]);
    // No ligature begins with an alef: PDFium has turned it round.
    else if (glyph.text === LAM && ALEF.test(last[0].text)) last.unshift(glyph);
    else last.push(glyph);
  }
  return clusters;
}

/** A right-to-left line in the order it was written: from the right, but for its Latin words and its numbers. */
export function inLogicalOrder(glyphs: Glyph[]): Glyph[] {
  const clusters = clustersOf(glyphs).sort(([a], [b]) => b.left + b.right - a.left - a.right);
  const directions = clusters
    .map(([{ text }]) => (RIGHT_TO_LEFT.test(text) ? 'R' : LEFT_TO_RIGHT.test(text) ? 'L' : 'n'))
    .join('');
  for (const { 0: run, index } of directions.matchAll(/L(?:n*L)*/g))
    clusters.splice(index, run.length, ...clusters.slice(index, index + run.length).reverse());
  return clusters.flat();
}

/** Programs disagree on whether a bracket is stored as it is meant or as it is mirrored. Its spaces tell. */
export function withBracketsTurned(text: string): string {
  return text.replace(/(?<=^| )\)(?=\p{L})|(?<=\p{L})\((?=$|[ .،])/gu, (bracket) =>
    bracket === '(' ? ')' : '(',
  );
}
