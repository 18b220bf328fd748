import { InputError } from '../../../core/errors.ts';
import { decompressed } from '../../io/archives/decompress.ts';
import { type InputFile, readBytes } from '../../io/input-file.ts';
import type { Passage, ReadOptions } from '../passage.ts';
import { textPassages } from '../passages.ts';
import { blocksOf } from './blocks.ts';
import { withoutFurniture } from './furniture.ts';
import { type Glyph, withAccentsComposed, withoutOverstrikes } from './glyph.ts';
import { paragraphsOf } from './paragraphs.ts';
import { mapPages } from './pdfium.ts';
import { type Row, rowsOf } from './rows.ts';

interface Page {
  rows: Row[];
  fault?: 'no text' | 'broken font';
}

const MOST_RANGES = 12;

/** A font with no map to Unicode often has its letters at their usual codes all the same, and then they make words. */
function hasBrokenFont(glyphs: Glyph[]): boolean {
  const doubtful = glyphs.filter(({ text, isUnmapped }) => isUnmapped || /[\p{Co}\ufffd]/u.test(text));
  const vowels = doubtful.filter(({ text }) => 'aeiou'.includes(text)).length;
  return doubtful.length > 0.5 * glyphs.length && vowels < 0.15 * doubtful.length;
}

function pageOf(glyphs: Glyph[]): Page {
  if (hasBrokenFont(glyphs)) return { rows: [], fault: 'broken font' };
  const rows = rowsOf(withAccentsComposed(withoutOverstrikes(glyphs)));
  return rows.some((row) => row.some(({ text }) => /\p{L}/u.test(text)))
    ? { rows }
    : { rows, fault: 'no text' };
}

/** "page 2", "pages 2–4, 9". */
function pagesWith(pages: Page[], fault: Page['fault']): string | undefined {
  const ranges: [number, number][] = [];
  for (const [index, page] of pages.entries()) {
    if (page.fault !== fault) continue;
    const last = ranges.at(-1);
    if (last?.[1] === index) last[1]++;
    else ranges.push([index + 1, index + 1]);
  }
  const list = ranges
    .slice(0, MOST_RANGES)
    .map(([first, last]) => (first === last ? `${first}` : `${first}–${last}`));
  if (ranges.length > MOST_RANGES) list.push('…');
  return ranges.length === 0 ? undefined : `page${/^\d+$/.test(list.join()) ? '' : 's'} ${list.join(', ')}`;
}

export async function* readPdf(file: InputFile, options: ReadOptions): AsyncGenerator<Passage> {
  const pages = await mapPages(file.name, await readBytes(decompressed(file)), pageOf);
  const [blank, broken] = [pagesWith(pages, 'no text'), pagesWith(pages, 'broken font')];
  if (pages.every(({ fault }) => fault)) {
    const cause = broken ? 'its fonts do not say which letters they draw' : 'probably scanned';
    throw new InputError(`is a PDF without readable text, ${cause}; run OCR on it first`, {
      file: file.name,
    });
  }
  if (blank) options.warn(`has no text on ${blank} of ${pages.length}; if scanned, run OCR on it first`);
  if (broken)
    options.warn(
      `has a font that does not say which letters it draws, so ${broken} went unread; run OCR on it`,
    );
  yield* textPassages(blocksOf(paragraphsOf(withoutFurniture(pages.map(({ rows }) => rows)))), options);
}
