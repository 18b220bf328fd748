import { CODE_MARK } from '../../core/alignment/segment.ts';
import type { InputFile } from '../io/input-file.ts';
import { decodeText, readLines } from '../io/text/decode.ts';
import type { BilingualOptions, Unit } from './unit.ts';

/** A tag is `&tA;`, and `&'92;` is a character of Windows-1252. Excel may have put the cell in quotation marks. */
function textOf(cell = ''): string {
  const unquoted = /^".*"".*"$/s.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell;
  return unquoted
    .replace(/&t[^;\s]{1,3};/g, CODE_MARK)
    .replace(/&'([\da-f]{2});/gi, (_, code) =>
      decodeText(Buffer.from(code, 'hex'), { name: '', encoding: 'windows-1252' }),
    );
}

/** Wordfast's text memory: date, user, count, language, source, language, target, and then attributes. */
export async function* readWordfast(file: InputFile, options: BilingualOptions): AsyncGenerator<Unit> {
  let line = 0;
  for await (const row of readLines(file, options)) {
    line++;
    if (/^"?%/.test(row) || row.trim() === '') continue;
    const cells = row.split('\t');
    const variants = [3, 5].map((index) => ({
      // "FR-01" is French of no region.
      language: cells[index]?.replace(/"|-0\d$/g, '').trim() || undefined,
      text: textOf(cells[index + 1]),
      column: String(index + 2),
    }));
    if (cells.length < 7) options.warn?.('has lines with fewer than seven columns; they were passed over');
    else yield { line, state: /^MT!?$/.test(cells[1]) ? 'machine' : undefined, variants };
  }
}
