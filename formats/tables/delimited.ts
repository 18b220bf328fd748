import { pipeline, Readable } from 'node:stream';
import { CsvError, parse } from 'csv-parse';
import { InputError } from '../../core/errors.ts';
import type { InputFile } from '../io/input-file.ts';
import { LIMITS } from '../io/limits.ts';
import { type DecodeOptions, readLineBatches, readTextHead, streamText } from '../io/text/decode.ts';
import { csvOptions, type Dialect, detectDialect, SEPARATOR_LINE } from './dialect.ts';
import { unguardCell } from './formula-guard.ts';
import { type Sheet, type TableOptions, type TableRow, tableRow } from './sheet.ts';

/** What is left round a table that was copied from a chat or a README. */
const CODE_FENCE = /^```\w*$/;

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
  { delimiter, width }: Dialect,
  options: DecodeOptions,
): AsyncGenerator<TableRow> {
  // csv-parse is slow on every row that is not as wide as the first, which is often a title. So it gets a model.
  async function* text(): AsyncGenerator<string> {
    yield `${delimiter.repeat(width - 1)}\n`;
    yield* streamText(file, options);
  }
  // The parser runs ahead of its reader, so the line on which each row starts is noted as it goes.
  const startLines: number[] = [];
  let line = 0;
  const parser = parse({
    ...csvOptions(delimiter),
    max_record_size: LIMITS.recordCharacters,
    on_record(cells, { lines }) {
      startLines.push(lines - cells.join('').split('\n').length);
      line = lines;
      return cells;
    },
  });
  try {
    for await (const cells of pipeline(Readable.from(text()), parser, () => {}))
      yield { line: startLines.shift() ?? line, cells };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const reason = 'a quotation mark opens a cell, and is never closed';
    throw new InputError(reason, { file: file.name, line }, { cause: error });
  }
}

/** CSV or TSV, or a list with one item a line, as one sheet. */
export async function delimitedSheet(file: InputFile, options: TableOptions): Promise<Sheet> {
  const dialect = detectDialect(await readTextHead(file, options));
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
      for await (const { line, cells } of dialect.isQuoted
        ? quotedRows(file, dialect, decoding)
        : tabbedRows(file, decoding)) {
        if ((line === 1 && SEPARATOR_LINE.test(cells.join(dialect.delimiter))) || CODE_FENCE.test(cells[0]))
          continue;
        const row = tableRow(line, cells.map(unguardCell), options.isVerbatim);
        if (row) yield row;
      }
    },
  };
}
