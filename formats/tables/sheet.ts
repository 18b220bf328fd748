import { typedText } from '../../core/termbases/text.ts';
import { normaliseText } from '../../core/text/normalise.ts';
import { LIMITS } from '../io/limits.ts';
import type { DecodeOptions } from '../io/text/decode.ts';

export interface TableOptions extends DecodeOptions {
  /** A sheet's name, or its number from 1. */
  sheet?: string;
  /** Cells keep their typography, as the terms of a termbase must. */
  isVerbatim?: boolean;
}

/** A row that is not empty. Its cells are normalised and trimmed, and may hold line breaks. */
export interface TableRow {
  line: number;
  cells: string[];
}

export interface Sheet {
  name: string;
  isHidden?: boolean;
  /** Reads the sheet from its top, each time it is called. */
  rows(): AsyncIterable<TableRow>;
}

export interface Workbook {
  sheets: Sheet[];
  close(): Promise<void>;
}

/** A tidy row, or undefined for one with nothing in it. */
export function tableRow(
  line: number,
  rawCells: (string | undefined)[],
  isVerbatim = false,
): TableRow | undefined {
  if (!rawCells.some(Boolean)) return undefined;
  const cells = Array.from(rawCells.slice(0, LIMITS.tableColumns), (cell = '') =>
    isVerbatim
      ? typedText(cell)
      : normaliseText(cell)
          .replace(/[ \t]{2,}|\t/g, ' ')
          .trim(),
  );
  return cells.some((cell) => cell !== '') ? { line, cells } : undefined;
}
