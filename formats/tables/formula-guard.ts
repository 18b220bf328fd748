/** A spreadsheet looks past spaces and quotation marks for the sign of a formula. */
const SIGN = /^[\s'"]*[=+\-@]|^'*[\t\r]/;
const NEGATIVE_NUMBER = /^-\d+(\.\d+)?(e[+-]?\d+)?$/;

/** Whether a spreadsheet might run the text as a formula. A negative number is safe. */
export function looksLikeFormula(text: string): boolean {
  return SIGN.test(text) && !NEGATIVE_NUMBER.test(text);
}

/** An apostrophe keeps a cell as text. A cell that only looks guarded gets one too, so that it can be undone. */
export function guardCell(text: string): string {
  return looksLikeFormula(text) ? `'${text}` : text;
}

export function unguardCell(cell: string): string {
  return cell[0] === "'" && SIGN.test(cell) ? cell.slice(1) : cell;
}

/** Guards each cell of TSV that has no quoting, wherever its chunks are cut. */
export async function* guardTsv(
  chunks: AsyncIterable<string | Uint8Array> | Iterable<string | Uint8Array>,
): AsyncGenerator<string> {
  const guarded = (lines: string): string => lines.replace(/[^\t\n]+/g, guardCell);
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  let rest = '';
  for await (const chunk of chunks) {
    const text = rest + (typeof chunk === 'string' ? chunk : decoder.decode(chunk, { stream: true }));
    const end = text.lastIndexOf('\n') + 1;
    rest = text.slice(end);
    if (end > 0) yield guarded(text.slice(0, end));
  }
  if (rest) yield guarded(rest);
}
