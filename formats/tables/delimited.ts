import { pipeline, Readable } from 'node:stream';
import { CsvError, parse } from 'csv-parse';
import { InputError } from '../../core/errors.ts';
import type { InputFile } from '../input-file.ts';
import { LIMITS } from '../limits.ts';
import { type DecodeOptions, readLineBatches, readTextHead, streamText } from '../text/decode.ts';
import { csvOptions, detectDialect, SEPARATOR_LINE } from './dialect.ts';
import { type Sheet, type TableRow, tableRow } from './sheet.ts';

function unquote(cell: string): string {
  const inner = cell.slice(1, -1);
  const isQuoted =
    cell.length > 1 && cell[0] === '"' && cell.endsWith('"') && !inner.replaceAll('""', '').includes('"');
  return isQuoted ? inner.replaceAll('""', '"') : cell;
}

async function* tabbedRows(file: InputFile, options: DecodeOptions): AsyncGenerator<TableRow> {
  let line = 0;
  for await (const lines of readLineBatches(file, options)) {
    for (const text of lines) yield { line: ++line, cells: text.split('\t').map(unquote) };
  }
}

async function* quotedRows(
  file: InputFile,
  delimiter: string,
  options: DecodeOptions,
): AsyncGenerator<TableRow> {
  // The parser runs ahead of its reader, so the line on which each row starts is noted as it goes.
  const startLines = new WeakMap<string[], number>();
  let line = 1;
  const parser = parse({
    ...csvOptions(delimiter),
    max_record_size: LIMITS.recordCharacters,
    on_record(cells, { lines }) {
      startLines.set(cells, line);
      line = lines + 1;
      return cells;
    },
  });
  try {
    for await (const cells of pipeline(Readable.from(streamText(file, options)), parser, () => {})) {
      yield { line: startLines.get(cells) ?? line, cells };
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const reason = 'a quotation mark opens a cell, and is never closed';
    throw new InputError(reason, { file: file.name, line }, { cause: error });
  }
}

/** CSV or TSV, or a list with one item a line, as one sheet. */
export async function delimitedSheet(file: InputFile, options: DecodeOptions): Promise<Sheet> {
  const { delimiter, isQuoted } = detectDialect(await readTextHead(file, options));
  // The rows are read more than once, and each warning is worth giving once.
  const given = new Set<string>();
  const warn = (message: string): void => {
    if (!given.has(message)) options.warn?.(message);
    given.add(message);
  };
  const decoding = { encoding: options.encoding, warn };
  return {
    name: '',
    async *rows() {
      for await (const { line, cells } of isQuoted
        ? quotedRows(file, delimiter, decoding)
        : tabbedRows(file, decoding)) {
        if (line === 1 && SEPARATOR_LINE.test(cells.join(delimiter))) continue;
        // An apostrophe before a formula's sign is how CSV keeps a cell as text.
        const row = tableRow(
          line,
          cells.map((cell) => (cell[0] === "'" ? cell.replace(/^'(?=[=+\-@])/, '') : cell)),
        );
        if (row) yield row;
      }
    },
  };
}
